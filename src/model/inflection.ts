import { memo } from '../util/memo.js';
import type { InflectionRules } from './language/inflection.js';

export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const SPACES = /^[^\S\n]+$/;

/** The words of a text, in lower case, and where each starts and ends. */
export interface Words {
  text: string;
  lower: string[];
  starts: number[];
  ends: number[];
}

function splitWords(text: string): Words {
  const words: Words = { text, lower: [], starts: [], ends: [] };
  for (const word of text.match(WORD) ?? []) {
    const start = text.indexOf(word, words.ends.at(-1));
    words.lower.push(word.toLowerCase());
    words.starts.push(start);
    words.ends.push(start + word.length);
  }
  return words;
}

/** Whether only spaces part a word from the one before it. */
const followsDirectly = ({ text, starts, ends }: Words, at: number): boolean =>
  at > 0 && SPACES.test(text.slice(ends[at - 1], starts[at]));

/** Finds a term in a text: the same words in the same order, each in any of its forms. Accents count, case does not. */
export class Inflection {
  readonly #paradigms: { end: RegExp; stems: string[]; endings: string[] }[];

  constructor({ endings, paradigms }: InflectionRules) {
    this.#paradigms = paradigms.map((own) => ({
      end: new RegExp(`(?:${own.end})$`, 'u'),
      stems: own.stems,
      endings: own.endings ?? endings,
    }));
  }

  /** In lower case. Some of them are no words at all, which does no harm. */
  inflect(word: string): Set<string> {
    // Abbreviations and the shortest words, such as articles, stay as they are.
    const paradigms = word.length > 2 && /\p{Ll}$/u.test(word) ? this.#paradigms : [];
    const forms = paradigms
      .filter(({ end }) => end.test(word))
      .flatMap(({ end, stems, endings }) =>
        stems.flatMap((stem) => endings.map((ending) => word.replace(end, stem) + ending)),
      );
    return new Set([word, ...forms].map((form) => form.toLowerCase()));
  }

  /** The same, remembered: for the words of a termbase, not for those that users type. */
  readonly formsOf = memo((word) => this.inflect(word));

  /** For each word of a term its forms, and whether only spaces may stand before it. */
  readonly #sought = memo((term) => {
    const words = splitWords(term);
    return words.starts.map((start, at) => ({
      forms: this.formsOf(term.slice(start, words.ends[at])),
      isJoined: followsDirectly(words, at),
    }));
  });

  /** The same texts are searched for term after term. */
  readonly wordsOf = memo(splitWords);

  /** Where the term stands, as `[start, end)` offsets. Punctuation may part its words only where the term has some. */
  locate(term: string, text: string): [number, number][] {
    const [sought, words] = [this.#sought(term), this.wordsOf(text)];
    const marks: [number, number][] = [];
    for (let first = 0; first + sought.length <= words.lower.length; first++) {
      if (!sought[0]?.forms.has(words.lower[first] ?? '')) continue;
      const fits = sought.every(
        ({ forms, isJoined }, at) =>
          forms.has(words.lower[first + at] ?? '') && (!isJoined || followsDirectly(words, first + at)),
      );
      if (!fits) continue;
      marks.push([words.starts[first] ?? 0, words.ends[first + sought.length - 1] ?? 0]);
      first += sought.length - 1;
    }
    return marks;
  }

  /** Whether a text is the term and nothing else. */
  isTerm(term: string, text: string): boolean {
    return this.#sought(term).length === this.wordsOf(text).lower.length && this.locate(term, text).length > 0;
  }
}

import { memo } from '../util/memo.js';
import type { InflectionRules } from './language/inflection.js';

export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const SPACES = /^[^\S\n]+$/;

/** The words of a text, each with its offset. */
export function locateWords(text: string): RegExpExecArray[] {
  // `matchAll` would copy the pattern for every text.
  const words: RegExpExecArray[] = [];
  for (let word = WORD.exec(text); word; word = WORD.exec(text)) words.push(word);
  return words;
}

/** Whether only spaces part a word from the one before it. */
function followsDirectly(words: readonly RegExpExecArray[], at: number): boolean {
  const [before, word] = [words[at - 1], words[at]];
  return !!before && !!word && SPACES.test(word.input.slice(before.index + before[0].length, word.index));
}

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

  readonly #term = memo((term) => {
    const sought = locateWords(term);
    return { sought, forms: sought.map(([word]) => this.formsOf(word)) };
  });

  /** Where the term stands, as `[start, end)` offsets. Punctuation may part its words only where the term has some. */
  locate(term: string, text: string): [number, number][] {
    const [{ sought, forms }, words] = [this.#term(term), locateWords(text)];
    const marks: [number, number][] = [];
    for (let first = 0; sought.length > 0 && first + sought.length <= words.length; first++) {
      const fits = forms.every(
        (own, at) =>
          own.has(words[first + at]?.[0].toLowerCase() ?? '') &&
          (!followsDirectly(sought, at) || followsDirectly(words, first + at)),
      );
      const [start, last] = [words[first], words[first + sought.length - 1]];
      if (!fits || !start || !last) continue;
      marks.push([start.index, last.index + last[0].length]);
      first += sought.length - 1;
    }
    return marks;
  }

  /** Whether a text is the term and nothing else. */
  isTerm(term: string, text: string): boolean {
    return this.#term(term).sought.length === text.match(WORD)?.length && this.locate(term, text).length > 0;
  }
}

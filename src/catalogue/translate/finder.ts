import { WORD, type Words } from '../../model/inflection.js';
import type { SearchWords } from '../../model/language/search.js';
import { distinct } from '../../util/distinct.js';
import { memo } from '../../util/memo.js';
import type { Marked } from '../search/types.js';
import { type Matches, Vocabulary } from '../search/vocabulary.js';
import { WordRules, wordsOf } from '../search/wording.js';
import type { Equivalent } from './types.js';

export interface Find {
  text: string;
  /** Worked out when asked for: few finds are ever shown. */
  marks(): Marked['marks'];
  match: Equivalent['match'];
  /** From 0 to 1: how near the words are to those of the term, and how much of the text they are. */
  fit: number;
}

/** Lets in inflection, parts of compounds and typos of unknown words, but no look-alike of a word that exists. */
const LEAST_FIT = 0.62;
/** From here on a word is the same word, not a part of another. */
const WHOLE_WORD = 0.73;

/** Finds a term in the texts of one language: its words in their order, in any inflection or spelling. */
export class Finder {
  readonly #vocabulary: Vocabulary;
  readonly #texts: readonly string[];
  /** For each distinct text the terms of its words, with -1 for a stop word. */
  readonly #termsOfText: number[][];
  readonly #textsOfTerm: number[][];

  /** @param texts Each once. */
  constructor(
    texts: readonly string[],
    words: SearchWords,
    readonly split: (text: string) => Words,
  ) {
    const rules = new WordRules(words);
    const fold = memo((word) => rules.fold(word));
    this.#texts = texts;
    const folded = this.#texts.map((text) => (text.match(WORD) ?? []).map((word) => fold(word)));
    const terms = distinct(folded.flat()).sort();
    const numbers = new Map(terms.map((term, number) => [term, rules.isStopWord(term) ? -1 : number]));
    this.#termsOfText = folded.map((own) => own.map((term) => numbers.get(term) ?? -1));
    this.#textsOfTerm = terms.map(() => []);
    for (const [text, own] of this.#termsOfText.entries()) for (const term of own) this.#textsOfTerm[term]?.push(text);
    this.#vocabulary = new Vocabulary(terms, rules);
  }

  /** The terms that a typed word can be, and the texts that have one of them, in order. */
  readonly #word = memo((word) => {
    const matches = new Map([...this.#vocabulary.match(word, false)].filter(([, fit]) => fit >= LEAST_FIT));
    const texts = Int32Array.from(new Set([...matches.keys()].flatMap((term) => this.#textsOfTerm[term] ?? [])));
    return { matches, texts: texts.sort() };
  });

  /** Whether the texts have each word just as it is typed. Only then can one of them be those very words. */
  hasWordsOf(term: string): boolean {
    return wordsOf(term).every((word) => this.#vocabulary.termOf(word) >= 0);
  }

  /** The texts that hold the term. */
  find(term: string): Map<string, Find> {
    const { rules } = this.#vocabulary;
    const finds = new Map<string, Find>();
    const sought: Matches[] = [];
    let candidates: Int32Array | undefined;
    for (const word of wordsOf(term).filter((word) => !rules.isStopWord(rules.fold(word)))) {
      const { matches, texts } = this.#word(word);
      if (texts.length === 0) return finds;
      if (!candidates || texts.length < candidates.length) candidates = texts;
      sought.push(matches);
    }
    const typed = rules.terms(term).join(' ');
    for (const at of candidates ?? []) {
      const [text, terms] = [this.#texts[at] ?? '', this.#termsOfText[at] ?? []];
      const runs = runsOf(terms, sought);
      if (runs.length === 0) continue;
      const worst = Math.max(...runs.map((run) => run.worst));
      const share = sought.length / terms.filter((term) => term >= 0).length;
      const isWhole = share === 1 && worst >= WHOLE_WORD;
      finds.set(text, {
        text,
        marks: () => marksOf(this.split(text), runs),
        match: !isWhole ? 'part' : rules.terms(text).join(' ') === typed ? 'exact' : 'similar',
        fit: worst * (0.7 + 0.3 * share),
      });
    }
    return finds;
  }
}

const marksOf = ({ starts, ends }: Words, runs: readonly Run[]): Marked['marks'] =>
  runs.map(({ first, last }) => [starts[first] ?? 0, ends[last] ?? 0]);

interface Run {
  first: number;
  last: number;
  /** The fit of its least fitting word. */
  worst: number;
}

/** Where the sought words follow each other, with nothing between them but stop words. */
function runsOf(terms: readonly number[], sought: readonly Matches[]): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < terms.length; first++) {
    if (!sought[0]?.has(terms[first] ?? -1)) continue;
    let last = first - 1;
    let worst = 1;
    for (const matches of sought) {
      do last++;
      while (terms[last] === -1);
      worst = Math.min(worst, matches.get(terms[last] ?? -1) ?? 0);
      if (worst === 0) break;
    }
    if (worst === 0) continue;
    runs.push({ first, last, worst });
    first = last;
  }
  return runs;
}

import { locateWords } from '../../model/inflection.js';
import type { SearchWords } from '../../model/language/search.js';
import type { Marked } from '../search/types.js';
import { type Matches, Vocabulary } from '../search/vocabulary.js';
import { WordRules, wordsOf } from '../search/wording.js';
import type { Equivalent } from './types.js';

export interface Find extends Marked {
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
  /** For each distinct text the terms of its words, with -1 for a stop word. */
  readonly #texts = new Map<string, number[]>();

  constructor(texts: readonly string[], words: SearchWords) {
    const rules = new WordRules(words);
    const split = new Map([...new Set(texts)].map((text) => [text, locateWords(text).map(([word]) => word)]));
    const folded = new Map([...new Set([...split.values()].flat())].map((word) => [word, rules.fold(word)]));
    const terms = [...new Set(folded.values())].sort();
    const numbers = new Map(terms.map((term, number) => [term, rules.isStopWord(term) ? -1 : number]));
    for (const [text, own] of split)
      this.#texts.set(
        text,
        own.map((word) => numbers.get(folded.get(word) ?? '') ?? -1),
      );
    this.#vocabulary = new Vocabulary(terms, rules);
  }

  /** The texts that hold the term. */
  find(term: string): Map<string, Find> {
    const { rules } = this.#vocabulary;
    const sought = wordsOf(term)
      .filter((word) => !rules.isStopWord(rules.fold(word)))
      .map((word): Matches => new Map([...this.#vocabulary.match(word, false)].filter(([, fit]) => fit >= LEAST_FIT)));
    const typed = rules.terms(term).join(' ');
    const finds = new Map<string, Find>();
    for (const [text, terms] of sought.length > 0 ? this.#texts : []) {
      const runs = runsOf(terms, sought);
      if (runs.length === 0) continue;
      const words = locateWords(text);
      const worst = Math.max(...runs.map((run) => run.worst));
      const share = sought.length / terms.filter((term) => term >= 0).length;
      const isWhole = share === 1 && worst >= WHOLE_WORD;
      finds.set(text, {
        text,
        marks: runs.map(({ first, last }) => [
          words[first]?.index ?? 0,
          (words[last]?.index ?? 0) + (words[last]?.[0].length ?? 0),
        ]),
        match: !isWhole ? 'part' : rules.terms(text).join(' ') === typed ? 'exact' : 'similar',
        fit: worst * (0.7 + 0.3 * share),
      });
    }
    return finds;
  }
}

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

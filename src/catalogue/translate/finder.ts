import type { Concordance, Wording } from '../../model/concordance.js';
import { type Run, runsOf, type Sought } from '../../model/inflection.js';
import type { SearchWords } from '../../model/language/search.js';
import { groupBy } from '../../util/group-by.js';
import { memo, weakMemo } from '../../util/memo.js';
import { Vocabulary } from '../search/vocabulary.js';
import { WordRules } from '../search/wording.js';
import type { Original } from './data.js';
import type { Equivalent } from './types.js';

export interface Find {
  wording: Wording;
  runs: Run[];
  match: Equivalent['match'];
  /** From 0 to 1: how near the words are to those of the term, and how much of the text they are. */
  fit: number;
}

/** Lets in inflection, parts of compounds and typos of unknown words, but no look-alike of a word that exists. */
const LEAST_FIT = 0.62;
/** From here on a word is the same word, not a part of another. */
const WHOLE_WORD = 0.73;
/** Of typed words. The concordance keeps the wordings that have each, for as long as it is kept here. */
const MOST_KEPT = 20_000;

/** Finds typed words in the texts of one language: in their order, in any inflection or spelling. */
export class Finder {
  readonly #vocabulary: Vocabulary;
  /** The words that each term of the vocabulary stands for; none for a stop word. */
  readonly #wordsOfTerm: string[][];
  readonly #telling: Set<string>;
  readonly #isFiller = (piece: string): boolean => !this.#telling.has(piece);
  readonly #sizeOf = weakMemo(({ pieces }: Wording) => pieces.length - pieces.filter(this.#isFiller).length);

  constructor(
    readonly concordance: Concordance<Original>,
    words: SearchWords,
  ) {
    const rules = new WordRules(words);
    const byTerm = groupBy(concordance.words(), (word) => rules.fold(word));
    this.#vocabulary = new Vocabulary([...byTerm.keys()].sort(), rules);
    this.#wordsOfTerm = this.#vocabulary.terms.map((term) => (rules.isStopWord(term) ? [] : (byTerm.get(term) ?? [])));
    this.#telling = new Set(this.#wordsOfTerm.flat());
  }

  readonly #sought = memo((typed) => this.#read(typed), undefined, MOST_KEPT);

  #read(typed: string): Sought {
    const fits = new Map<string, number>();
    for (const [term, fit] of this.#vocabulary.match(typed, false, false)) {
      if (fit >= LEAST_FIT) for (const word of this.#wordsOfTerm[term] ?? []) fits.set(word, fit);
    }
    return { fits, passes: this.#isFiller };
  }

  /** Whether the texts have each word just as it is typed. Only then can one of them be those very words. */
  has(words: readonly string[]): boolean {
    return words.every((word) => this.#vocabulary.termOf(word) >= 0);
  }

  /** By the wordings that hold the words. */
  find(typed: readonly string[]): Map<string, Find> {
    const { rules } = this.#vocabulary;
    const finds = new Map<string, Find>();
    const words = typed.filter((word) => rules.isTelling(word));
    if (words.some((word) => this.#sought(word).fits.size === 0)) return finds;
    const folded = typed.map((word) => rules.fold(word)).join(' ');
    const phrase = words.map((word) => this.#sought(word));
    for (const wording of this.concordance.candidates(phrase)) {
      const runs = runsOf(wording.pieces, phrase);
      if (runs.length === 0) continue;
      const fit = Math.max(...runs.map((run) => run.fit));
      const share = words.length / this.#sizeOf(wording);
      const isWhole = share === 1 && fit >= WHOLE_WORD;
      finds.set(wording.text, {
        wording,
        runs,
        match: !isWhole ? 'part' : rules.terms(wording.text).join(' ') === folded ? 'exact' : 'similar',
        fit: fit * (0.7 + 0.3 * share),
      });
    }
    return finds;
  }
}

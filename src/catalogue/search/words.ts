import type { SearchIndex } from './load.js';
import type { Matches } from './vocabulary.js';
import { wordsOf } from './wording.js';

/** A word of the query, as one language reads it. */
export interface QueryWord {
  matches: Matches;
  /** The fit of its best match in each passage. */
  fits: Float32Array;
  /** Its share of the query; rare words have more. The shares add up to 1. */
  weight: number;
}

export interface QueryWords {
  /** Without stop words, unless the query has no others. */
  words: QueryWord[];
  /** For each term, a bit for each of `words` that it matches. */
  bitsOfTerm: Int32Array;
  /** For each passage, a bit for each of `words` that it holds. */
  bitsOfPassage: Int32Array;
  /** The terms of the query's stop words. */
  stopTerms: Set<number>;
  /** The term of every typed word, in order; negative where the texts lack it. */
  verbatim: number[];
}

/** One bit a word has to fit a 32-bit number. */
const MOST_WORDS = 30;
const LONGEST_WORD = 64;
/** A word with no match this good may be a compound of the user's own. */
const CONVINCING_FIT = 0.7;
/** Words in less than this share of the passages weigh much alike, so that one odd word cannot outvote the rest. */
const RARE = 0.005;

function bestFit(matches: Matches): number {
  let best = 0;
  for (const fit of matches.values()) best = Math.max(best, fit);
  return best;
}

function matchAll({ vocabulary }: SearchIndex, words: readonly string[], unfinished?: string): Matches[] {
  return words.flatMap((word) => {
    const matches = vocabulary.match(word, word === unfinished);
    const parts = bestFit(matches) < CONVINCING_FIT ? vocabulary.split(vocabulary.wording.fold(word)) : undefined;
    if (!parts) return [matches];
    return parts.map((part) => {
      const ofPart = vocabulary.match(part, false);
      for (const [whole, fit] of matches) ofPart.set(whole, Math.max(fit, ofPart.get(whole) ?? 0));
      return ofPart;
    });
  });
}

/** Finds the passages that hold each word of a text. Its last word counts as a prefix too, unless a space ends it. */
export function readWords(index: SearchIndex, text: string): QueryWords {
  const { vocabulary, passagesOfTerm, tokensOfPassage } = index;
  const { wording } = vocabulary;
  const typed = wordsOf(text.toLowerCase()).map((word) => word.slice(0, LONGEST_WORD));
  const isStopWord = (word: string): boolean => wording.isStopWord(wording.fold(word));
  const unfinished = /[\p{L}\p{N}\p{M}]$/u.test(text) ? typed.at(-1) : undefined;
  const telling = typed.filter((word) => !isStopWord(word));
  const sought = [...new Set(telling.length > 0 ? telling : typed)].slice(0, MOST_WORDS);

  const bitsOfTerm = new Int32Array(vocabulary.terms.length);
  const bitsOfPassage = new Int32Array(tokensOfPassage.count);
  const words = matchAll(index, sought, unfinished)
    .slice(0, MOST_WORDS)
    .map((matches, position): QueryWord => {
      const fits = new Float32Array(tokensOfPassage.count);
      const best = bestFit(matches);
      let uses = 0;
      for (const [term, fit] of matches) {
        bitsOfTerm[term] = (bitsOfTerm[term] ?? 0) | (1 << position);
        if (fit >= best * 0.85) uses += passagesOfTerm.size(term);
        for (const passage of passagesOfTerm.at(term)) {
          if (fit > (fits[passage] ?? 0)) fits[passage] = fit;
          bitsOfPassage[passage] = (bitsOfPassage[passage] ?? 0) | (1 << position);
        }
      }
      return { matches, fits, weight: 1 + Math.log(1 + 1 / (uses / (tokensOfPassage.count || 1) + RARE)) };
    });
  const total = words.reduce((sum, word) => sum + word.weight, 0);
  for (const word of words) word.weight /= total;
  const stopTerms = new Set(typed.filter(isStopWord).map((word) => vocabulary.termOf(word)));
  return { words, bitsOfTerm, bitsOfPassage, stopTerms, verbatim: typed.map((word) => vocabulary.termOf(word)) };
}

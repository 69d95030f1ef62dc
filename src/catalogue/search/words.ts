import type { Finder, Found } from './found.js';
import { wordsOf } from './wording.js';

/** One thing that a typed term may be called in the texts. */
export interface Rendering {
  text: string;
  /** Up to 1. */
  certainty: number;
  found: Found;
}

/** Typed words that the termbase knows, with what the texts say for them. */
export interface TypedTerm {
  typed: string;
  /** How many of its words are no stop words. */
  size: number;
  renderings: Rendering[];
}

/** A word of the query, or a term of several, as one language reads it. */
export interface QueryWord {
  /** The fit of its best match in each passage. */
  fits: Float32Array;
  /** Its share of the query; rare words have more. The shares add up to 1. */
  weight: number;
  term?: TypedTerm | undefined;
}

export interface QueryWords {
  /** Without stop words, unless the query has no others. */
  words: QueryWord[];
  /** For each term, a bit for each of `words` that it matches. */
  bitsOfTerm: Int32Array;
  /** For each passage, a bit for each of `words` that it holds. */
  bitsOfPassage: Int32Array;
  /** The passages that hold any. */
  passages: number[];
  /** A bit for each of `words` that came through the termbase, and so may be several in the texts. */
  termBits: number;
  /** A question has more words than the label that answers it. */
  isQuestion: boolean;
  /** The terms of the query's stop words. */
  stopTerms: Set<number>;
  /** The term of every typed word, in order; negative where the texts lack it. */
  verbatim: number[];
}

/** One bit a word has to fit a 32-bit number. */
const MOST_WORDS = 30;
const LONGEST_WORD = 64;
/** Words in less than this share of the passages weigh much alike, so that one odd word cannot outvote the rest. */
const RARE = 0.005;

export const typedWords = (text: string): string[] => wordsOf(text).map((word) => word.slice(0, LONGEST_WORD));

/** The last word counts as a prefix too, unless a space ends it. */
export const unfinishedWord = (text: string): string | undefined =>
  /[\p{L}\p{N}\p{M}]$/u.test(text) ? typedWords(text).at(-1)?.toLowerCase() : undefined;

/** Finds the passages that hold each of some words and terms. */
export function locate(finder: Finder, parts: readonly (string | TypedTerm)[], unfinished?: string): QueryWords {
  const { vocabulary, tokensOfPassage } = finder.index;
  const bitsOfTerm = new Int32Array(vocabulary.terms.length);
  const bitsOfPassage = new Int32Array(tokensOfPassage.count);
  const passages: number[] = [];
  let termBits = 0;
  const words = [...new Set(parts)]
    .slice(0, MOST_WORDS)
    .flatMap((part): { ways: Omit<Rendering, 'text'>[]; term?: TypedTerm }[] =>
      typeof part === 'string'
        ? finder.word(part, part === unfinished).map((found) => ({ ways: [{ found, certainty: 1 }] }))
        : [{ ways: part.renderings, term: part }],
    )
    .slice(0, MOST_WORDS)
    .map(({ ways, term }, position): QueryWord => {
      const bit = 1 << position;
      const fits = new Float32Array(tokensOfPassage.count);
      let uses = 0;
      for (const { found, certainty } of ways) {
        uses += found.uses;
        for (const each of found.terms) bitsOfTerm[each] = (bitsOfTerm[each] ?? 0) | bit;
        for (let at = 0; at < found.passages.length; at++) {
          const passage = found.passages[at] ?? 0;
          fits[passage] = Math.max(fits[passage] ?? 0, certainty * (found.fits[at] ?? 0));
          if (bitsOfPassage[passage] === 0) passages.push(passage);
          bitsOfPassage[passage] = (bitsOfPassage[passage] ?? 0) | bit;
        }
      }
      if (term) termBits |= bit;
      const rarity = 1 + Math.log(1 + 1 / (uses / (tokensOfPassage.count || 1) + RARE));
      return { fits, term, weight: rarity * Math.sqrt(term?.size ?? 1) };
    });
  const total = words.reduce((sum, word) => sum + word.weight, 0);
  for (const word of words) word.weight /= total;
  return {
    words,
    bitsOfTerm,
    bitsOfPassage,
    passages,
    termBits,
    isQuestion: false,
    stopTerms: new Set(),
    verbatim: [],
  };
}

/** A text word for word, as it was typed. */
export function readWords(finder: Finder, text: string): QueryWords {
  const { vocabulary } = finder.index;
  const typed = typedWords(text.toLowerCase());
  const telling = typed.filter((word) => vocabulary.rules.isTelling(word));
  return {
    ...locate(finder, telling.length > 0 ? telling : typed, unfinishedWord(text)),
    stopTerms: new Set(typed.filter((word) => !telling.includes(word)).map((word) => vocabulary.termOf(word))),
    verbatim: typed.map((word) => vocabulary.termOf(word)),
  };
}

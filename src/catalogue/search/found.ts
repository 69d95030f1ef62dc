import { memo } from '../../util/memo.js';
import type { SearchIndex } from './load.js';
import { FIT, type Matches } from './vocabulary.js';
import { wordsOf } from './wording.js';

/** Where a word or a term of the query stands in the texts. */
export interface Found {
  /** The terms that match it, or one of its words. */
  terms: number[];
  passages: number[];
  /** For each of `passages`, how well it fits there, up to 1. A passage may be listed twice. */
  fits: number[];
  /** How often the texts use it. */
  uses: number;
}

/** A word with no match this good may be a compound of the user's own. */
const CONVINCING_FIT = 0.7;
/** The words of a term may stand apart, or in another order, in a passage with no more other words than this. */
const MOST_BETWEEN = 5;
const APART = 0.8;

function bestFit(matches: Matches): number {
  let best = 0;
  for (const fit of matches.values()) best = Math.max(best, fit);
  return best;
}

/** `SCR`, `LoB`, `T1`. */
export const isAbbreviation = (word: string): boolean => /^\S*\p{Lu}\S*[\p{Lu}\d]\S*$/u.test(word) && word.length < 8;

/** Finds words and terms in one language's texts, each once for all the ways in which a query is read. */
export class Finder {
  readonly #forms = memo((word) => this.index.vocabulary.forms(word));

  constructor(readonly index: SearchIndex) {}

  /** A typed word, typos allowed for; two where it is a compound that the texts write apart. */
  readonly word = memo(
    (word: string, unfinished: boolean) => this.#matchParts(word, unfinished).map((matches) => this.#located(matches)),
    (word, unfinished) => (unfinished ? word : `${word} `),
  );

  /** Words that are known to be spelt right, where they stand together in any of their forms. */
  term(text: string): Found {
    const { rules } = this.index.vocabulary;
    const found: Found = { terms: [], passages: [], fits: [], uses: 0 };
    const words: Matches[] = [];
    for (const word of wordsOf(text)) {
      if (!isAbbreviation(word) && !rules.isTelling(word)) continue;
      const matches = this.#formsOf(word);
      if (matches.size === 0) return found;
      words.push(matches);
    }
    const [rarest] = words.map((matches) => this.#located(matches)).sort((a, b) => a.fits.length - b.fits.length);
    if (!rarest || words.length === 1) return rarest ? { ...rarest, fits: rarest.fits.map(asWhole) } : found;
    for (const passage of new Set(rarest.passages)) {
      const fit = this.#fitTogether(words, passage);
      if (fit === 0) continue;
      found.passages.push(passage);
      found.fits.push(fit);
    }
    return { ...found, terms: words.flatMap((matches) => [...matches.keys()]), uses: found.passages.length };
  }

  /** Whether the texts use these letters as a word, and not as an abbreviation alone. */
  isPlainWord(word: string): boolean {
    return this.index.isPlainTerm[this.index.vocabulary.termOf(word)] === 1;
  }

  #formsOf(word: string): Matches {
    if (!isAbbreviation(word)) return this.#forms(word);
    const term = this.index.vocabulary.termOf(word);
    return new Map(term < 0 || this.isPlainWord(word) ? [] : [[term, 1]]);
  }

  #fitTogether(words: readonly Matches[], passage: number): number {
    const { termsOfPassage } = this.index;
    const terms = termsOfPassage.at(passage);
    let best = 0;
    for (let first = 0; first + words.length <= terms.length; first++) {
      let least = 1;
      for (let at = 0; at < words.length && least > 0; at++) {
        least = Math.min(least, words[at]?.get(terms[first + at] ?? -1) ?? 0);
      }
      best = Math.max(best, least);
    }
    if (best > 0 || terms.length > words.length + MOST_BETWEEN) return asWhole(best);
    const fits = words.map((matches) => terms.reduce((fit, term) => Math.max(fit, matches.get(term) ?? 0), 0));
    return APART * asWhole(Math.min(...fits));
  }

  #matchParts(word: string, unfinished: boolean): Matches[] {
    const { vocabulary } = this.index;
    const matches = vocabulary.match(word, unfinished);
    const parts = bestFit(matches) < CONVINCING_FIT ? vocabulary.split(vocabulary.rules.fold(word)) : undefined;
    if (!parts) return [matches];
    return parts.map((part) => {
      const ofPart = vocabulary.match(part, false);
      for (const [whole, fit] of matches) ofPart.set(whole, Math.max(fit, ofPart.get(whole) ?? 0));
      return ofPart;
    });
  }

  #located(matches: Matches): Found {
    const { starts, items } = this.index.passagesOfTerm;
    const found: Found = { terms: [...matches.keys()], passages: [], fits: [], uses: 0 };
    const best = bestFit(matches);
    for (const [term, fit] of matches) {
      const [start, end] = [starts[term] ?? 0, starts[term + 1] ?? 0];
      if (fit >= best * 0.85) found.uses += end - start;
      for (let at = start; at < end; at++) {
        found.passages.push(items[at] ?? 0);
        found.fits.push(fit);
      }
    }
    return found;
  }
}

/** The termbase has dictionary forms, so an inflected one is no worse a match. */
const asWhole = (fit: number): number => Math.min(1, fit / FIT.inflected);

import Fuse from 'fuse.js';
import { firstIndex } from '../../util/first-index.js';
import { Lists } from './lists.js';
import type { WordRules } from './wording.js';

/** Terms by number, each with how well it stands for a word of the query, up to 1. */
export type Matches = Map<number, number>;

export const FIT = {
  inflected: 0.92,
  changedStem: 0.85,
  prefix: 0.78,
  part: 0.72,
  derived: 0.5,
  typo: 0.85,
  furtherTypo: 0.12,
};
/** A word that the texts have is seldom a typo; but the texts have typos of their own. */
const TYPO_OF_KNOWN_WORD = 0.6;
const SHORTEST_PART = 4;
const SHORTLIST = 24;
const PAIRS = 32 * 32;
const FUSE_OPTIONS = { includeScore: true, ignoreLocation: true, ignoreFieldNorm: true, isCaseSensitive: true };

const pairAt = (text: string, at: number): number => (text.charCodeAt(at) % 32) * 32 + (text.charCodeAt(at + 1) % 32);

function raise(matches: Matches, term: number, fit: number): void {
  if (fit > (matches.get(term) ?? 0)) matches.set(term, fit);
}

/** The terms of a language, and the ways from a typed word to them. */
export class Vocabulary {
  /** For each pair of letters, the terms that hold it. A term has a space before and after it. */
  readonly #termsByPair: Lists;

  /** @param terms Sorted. */
  constructor(
    readonly terms: readonly string[],
    readonly rules: WordRules,
  ) {
    const joined = ` ${terms.join(' ')} `;
    const starts = new Int32Array(terms.length + 1);
    terms.forEach((term, at) => {
      starts[at + 1] = (starts[at] ?? 0) + term.length + 1;
    });
    const pairs = new Int32Array(joined.length - 1);
    for (let at = 0; at < pairs.length; at++) pairs[at] = pairAt(joined, at);
    this.#termsByPair = new Lists(starts, pairs).inverted(PAIRS);
  }

  /** The number of a word's own term; negative where the texts lack it. */
  termOf(typed: string): number {
    const word = this.rules.fold(typed);
    const term = this.#firstFrom(word);
    return this.terms[term] === word ? term : -1;
  }

  /** The forms of a word that is spelt right, and the compounds that hold it. */
  forms(typed: string): Matches {
    const word = this.rules.fold(typed);
    const matches: Matches = new Map();
    this.#addForms(matches, word, 1);
    if (word.length > SHORTEST_PART) this.#addCompounds(matches, word);
    return matches;
  }

  /**
   * @param unfinished The word may still be being typed.
   * @param mayBeTypo False spares the search for look-alikes of a word that the texts have.
   */
  match(typed: string, unfinished: boolean, mayBeTypo = true): Matches {
    const word = this.rules.fold(typed);
    const matches: Matches = new Map();
    const isPlain = !this.rules.isStopWord(word) && !/\d/.test(word);
    if (isPlain) this.#addForms(matches, word, 1);
    else this.#eachWithPrefix(word, (term, rest) => rest === '' && raise(matches, term, 1));
    const known = matches.size > 0;
    if (unfinished && !(known && (word.length < 3 || !isPlain))) {
      this.#eachWithPrefix(word, (term) => raise(matches, term, known ? FIT.prefix : FIT.inflected));
    }
    if (!isPlain) return matches;
    this.#addCompounds(matches, word);
    if (!known) this.#addSwaps(matches, typed);
    if (mayBeTypo || !known) this.#addTypos(matches, word, known);
    // Words that share most of their start are mostly derived from one another: deducibile, deducibilità.
    const root = word.slice(0, Math.max(6, Math.ceil(word.length * 0.7)));
    if (root !== word)
      this.#eachWithPrefix(root, (term, rest) => rest.length <= 5 && raise(matches, term, FIT.derived));
    return matches;
  }

  /** A compound that the texts write apart or join otherwise, as two words that they have. */
  split(word: string): [string, string] | undefined {
    const has = (part: string): boolean => this.forms(part).size > 0;
    const cuts = Array.from({ length: Math.max(0, word.length - 5) }, (_, at) => at + 3);
    const cut = cuts
      .sort((a, b) => Math.abs(a - word.length / 2) - Math.abs(b - word.length / 2))
      .find((at) => has(word.slice(0, at)) && has(word.slice(at)));
    return cut === undefined ? undefined : [word.slice(0, cut), word.slice(cut)];
  }

  #firstFrom(text: string): number {
    return firstIndex(this.terms.length, (at) => (this.terms[at] ?? '') >= text);
  }

  #eachWithPrefix(prefix: string, visit: (term: number, rest: string) => void): void {
    for (let term = this.#firstFrom(prefix); this.terms[term]?.startsWith(prefix); term++) {
      visit(term, this.terms[term]?.slice(prefix.length) ?? '');
    }
  }

  #addForms(matches: Matches, word: string, certainty: number): void {
    const add = (stem: string, fit: number): void =>
      this.#eachWithPrefix(stem, (term, rest) => {
        if (stem + rest === word) raise(matches, term, certainty);
        else if (stem.length > 2 && this.rules.isEnding(rest)) {
          // A short stem under long endings is more often chance than kinship.
          const isWeak = stem.length < Math.max(rest.length, word.length - stem.length) + 2;
          raise(matches, term, certainty * (isWeak ? FIT.part : fit));
        }
      });
    for (const stem of this.rules.stems(word)) {
      add(stem, FIT.inflected);
      for (const changed of this.rules.changedStems(stem)) add(changed, FIT.changedStem);
    }
  }

  #addCompounds(matches: Matches, word: string): void {
    const stem = this.rules.stems(word).findLast((stem) => stem.length > SHORTEST_PART) ?? word;
    if (stem.length < SHORTEST_PART) return;
    const byPair = this.#termsByPair;
    let rarest = pairAt(stem, 0);
    for (let at = 1; at < stem.length - 1; at++) {
      if (byPair.size(pairAt(stem, at)) < byPair.size(rarest)) rarest = pairAt(stem, at);
    }
    for (const term of byPair.at(rarest)) {
      const whole = this.terms[term] ?? '';
      if (whole.includes(stem)) raise(matches, term, FIT.part - (whole.includes(word) ? 0 : 0.06));
    }
  }

  /** Two letters in the wrong order are one typing error, but two errors to Fuse. */
  #addSwaps(matches: Matches, word: string): void {
    for (let at = 0; word.length > 3 && at < word.length - 1; at++) {
      const swapped = word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
      this.#addForms(matches, this.rules.fold(swapped), FIT.typo);
    }
  }

  /** Fuse finds the stem, give or take a letter or two, in whole terms and in parts of compounds. */
  #addTypos(matches: Matches, word: string, known: boolean): void {
    const stem = this.rules.stems(word).findLast((stem) => stem.length > 5) ?? word;
    if (stem.length < (known ? 7 : 4)) return;
    const allowed = stem.length >= (known ? 13 : 8) ? 2 : 1;
    const terms = this.#shortlist(stem, allowed).filter((term) => (matches.get(term) ?? 0) < FIT.part - 0.1);
    if (terms.length === 0) return;
    const fuse = new Fuse(
      terms.map((term) => this.terms[term] ?? ''),
      { ...FUSE_OPTIONS, threshold: (allowed + 0.1) / Math.min(stem.length, 32) },
    );
    for (const { item, refIndex, score = 0 } of fuse.search(stem)) {
      const errors = Math.max(1, Math.round(score * stem.length));
      const lengths = this.rules.stems(item).map(({ length }) => length);
      const isWhole = lengths.some((length) => length <= stem.length + errors) || item.length <= word.length + errors;
      if (!isWhole && stem.length < 4 + 2 * errors) continue;
      const fit = (FIT.typo - FIT.furtherTypo * (errors - 1)) * (isWhole ? 1 : FIT.part);
      const likeness = 1 - 0.01 * Math.min(4, Math.abs(item.length - word.length));
      raise(matches, terms[refIndex] ?? 0, fit * likeness * (known ? TYPO_OF_KNOWN_WORD : 1));
    }
  }

  /** The terms that share most letter pairs with a stem. Fuse over every term would cost a hundred times as much. */
  #shortlist(stem: string, errors: number): number[] {
    const padded = ` ${stem} `;
    const pairs = new Set(Array.from({ length: padded.length - 1 }, (_, at) => pairAt(padded, at)));
    const needed = Math.max(2, pairs.size - 1 - 2 * errors);
    const shared = new Uint8Array(this.terms.length);
    const found: number[] = [];
    for (const pair of pairs) {
      let last = -1;
      for (const term of this.#termsByPair.at(pair)) {
        if (term === last) continue;
        last = term;
        shared[term] = (shared[term] ?? 0) + 1;
        if (shared[term] === needed) found.push(term);
      }
    }
    const closeness = (term: number): number =>
      (shared[term] ?? 0) - 0.2 * Math.abs((this.terms[term]?.length ?? 0) - stem.length - 1);
    return found.sort((a, b) => closeness(b) - closeness(a)).slice(0, SHORTLIST);
  }
}

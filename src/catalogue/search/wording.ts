import { WORD } from '../../model/inflection.js';
import type { SearchWords } from '../../model/language/search.js';

const TOKEN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|[^\p{L}\p{N}]+/gu;
const SHORTEST_STEM = 3;

export const wordsOf = (text: string): string[] => text.normalize().replaceAll('\u00ad', '').match(WORD) ?? [];

/** Words and what stands between them. A lone space between two words is left out, and implied. */
export function tokensOf(text: string): string[] {
  const tokens = text.match(TOKEN) ?? [];
  return tokens.filter((token, at) => token !== ' ' || at === 0 || at === tokens.length - 1);
}

/** Lines, cut again after each full stop that a capital follows. */
export const sentencesOf = (text: string): string[] =>
  text.split(/\n+|(?<=\p{Ll}{3}\.) (?=\p{Lu}\p{Ll})/u).filter((sentence) => sentence !== '');

function bare(word: string): string {
  if (/^[ -~]*$/.test(word)) return word.toLowerCase();
  return word.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
}

/** A language's rules for telling when two spellings are one word. */
export class WordRules {
  readonly #equivalents: [string, string][];
  readonly #endings: Set<string>;
  readonly #stemChanges: [string, string][];
  readonly #stopWords: Set<string>;
  readonly #askingWords: Set<string>;
  readonly #longestEnding: number;

  constructor(words: SearchWords) {
    this.#equivalents = words.equivalents.map(([typed, letter]) => [bare(typed), bare(letter)]);
    this.#endings = new Set(['', ...words.endings.map((ending) => this.fold(ending))]);
    this.#longestEnding = Math.max(...[...this.#endings].map((ending) => ending.length));
    this.#stopWords = new Set(words.stopWords.map((word) => this.fold(word)));
    this.#askingWords = new Set(words.askingWords?.map((word) => this.fold(word)));
    this.#stemChanges = words.stemChanges.flatMap(([one, other]): [string, string][] => [
      [this.fold(one), this.fold(other)],
      [this.fold(other), this.fold(one)],
    ]);
  }

  /** The term of a word: `Überschuß`, `ueberschuss` and `uberschuss` have the same. */
  fold(word: string): string {
    let term = bare(word);
    for (const [typed, letter] of this.#equivalents) if (term.includes(typed)) term = term.replaceAll(typed, letter);
    return term;
  }

  terms(text: string): string[] {
    return wordsOf(text).map((word) => this.fold(word));
  }

  isStopWord(term: string): boolean {
    return this.#stopWords.has(term);
  }

  /** Whether a word, as it is typed or printed, is more than a stop word. */
  isTelling(word: string): boolean {
    return !this.#stopWords.has(this.fold(word));
  }

  isAskingWord(term: string): boolean {
    return this.#askingWords.has(term);
  }

  isEnding(letters: string): boolean {
    return this.#endings.has(letters);
  }

  /** Every stem that the term could have, from itself to the shortest. Without a dictionary none can be ruled out. */
  stems(term: string): string[] {
    const stems = [term];
    const shortest = Math.max(SHORTEST_STEM, term.length - this.#longestEnding);
    for (let length = term.length - 1; length >= shortest; length--) {
      if (this.#endings.has(term.slice(length))) stems.push(term.slice(0, length));
    }
    return stems;
  }

  /** The other shapes that a stem takes in inflection. */
  changedStems(stem: string): string[] {
    return this.#stemChanges
      .filter(([from]) => stem.length > SHORTEST_STEM && stem.endsWith(from))
      .map(([from, to]) => stem.slice(0, -from.length) + to);
  }
}

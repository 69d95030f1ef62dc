import { memo, weakMemo } from '../util/memo.js';
import { type Inflection, isWord, piecesOf, runsOf, type Sought } from './inflection.js';

/** The wordings of an entry. */
export interface Worded {
  label: string;
  text: string;
  options?: readonly { label: string }[] | undefined;
}

/** How a term stands in an entry, the plainest first. */
export const STANDS = { asLabel: 0, inLabel: 1, inOption: 2, inText: 3 } as const;

/** A label, option or text, with the places of the entries that have it. */
export interface Wording {
  text: string;
  pieces: string[];
  /** How many of them are words. */
  size: number;
  uses: { at: number; stands: number }[];
}

/** The entries of one language, arranged for finding those that hold a phrase. */
export class Concordance<Holder extends Worded> {
  readonly #wordings = new Map<string, Wording>();
  readonly #byPiece = new Map<string, { piece: string; isWord: boolean; wordings: Wording[] }>();

  constructor(
    readonly entries: readonly Holder[],
    readonly inflection: Inflection,
  ) {
    entries.forEach(({ label, options = [], text }, at) => {
      this.#wording(label).uses.push({ at, stands: STANDS.inLabel });
      for (const option of options) this.#wording(option.label).uses.push({ at, stands: STANDS.inOption });
      this.#wording(text).uses.push({ at, stands: STANDS.inText });
    });
  }

  #wording(text: string): Wording {
    const known = this.#wordings.get(text);
    if (known) return known;
    const wording: Wording = { text, pieces: [], size: 0, uses: [] };
    this.#wordings.set(text, wording);
    wording.pieces = piecesOf(text).map((piece) => {
      const shelf = this.#byPiece.get(piece) ?? { piece, isWord: isWord(piece), wordings: [] as Wording[] };
      if (shelf.wordings.length === 0) this.#byPiece.set(piece, shelf);
      if (shelf.wordings.at(-1) !== wording) shelf.wordings.push(wording);
      if (shelf.isWord) wording.size++;
      // One string for all its uses takes less memory, and is compared at once.
      return shelf.piece;
    });
    return wording;
  }

  words(): string[] {
    return [...this.#byPiece.keys()].filter(isWord);
  }

  readonly #having = weakMemo((fits: Sought['fits']) => {
    const wordings = new Set<Wording>();
    for (const word of fits.keys()) for (const each of this.#byPiece.get(word)?.wordings ?? []) wordings.add(each);
    return wordings;
  });

  /** The wordings that have every word of a phrase, in whatever order. */
  candidates(phrase: readonly Sought[]): Wording[] {
    const [rarest = [], ...others] = phrase.map(({ fits }) => this.#having(fits)).sort((a, b) => a.size - b.size);
    return others.reduce((found, wordings) => found.filter((wording) => wordings.has(wording)), [...rarest]);
  }

  /** The wordings that hold a term, and their entries, each with the plainest way in which it does. */
  readonly ofTerm = memo((term) => {
    const phrase = this.inflection.phraseOf(term);
    const [texts, holders] = [new Set<string>(), new Map<Holder, number>()];
    for (const { text, pieces, size, uses } of this.candidates(phrase)) {
      if (phrase.length > 1 && runsOf(pieces, phrase).length === 0) continue;
      texts.add(text);
      for (const { at, stands: where } of uses) {
        const entry = this.entries[at] as Holder;
        const stands = where === STANDS.inLabel && size === phrase.length ? STANDS.asLabel : where;
        holders.set(entry, Math.min(stands, holders.get(entry) ?? stands));
      }
    }
    return { texts, holders };
  });
}

import { memo } from '../util/memo.js';
import { type Inflection, WORD } from './inflection.js';

/** The wordings of an entry. */
export interface Worded {
  label: string;
  text: string;
  options?: readonly { label: string }[] | undefined;
}

/** How a term stands in an entry, the plainest first. */
export const STANDS = { asLabel: 0, inLabel: 1, inOption: 2, inText: 3 } as const;

/** The entries of one language, arranged for finding those that hold a term. */
export class Concordance<Holder extends Worded> {
  readonly #textsByWord = new Map<string, string[]>();
  readonly #usesOfText = new Map<string, [Holder, number][]>();

  constructor(
    entries: readonly Holder[],
    readonly inflection: Inflection,
  ) {
    for (const entry of entries) {
      this.#add(entry.label, entry, STANDS.inLabel);
      for (const { label } of entry.options ?? []) this.#add(label, entry, STANDS.inOption);
      this.#add(entry.text, entry, STANDS.inText);
    }
  }

  #add(text: string, entry: Holder, stands: number): void {
    if (this.#usesOfText.get(text)?.push([entry, stands])) return;
    this.#usesOfText.set(text, [[entry, stands]]);
    for (const word of new Set(text.toLowerCase().match(WORD))) {
      if (!this.#textsByWord.get(word)?.push(text)) this.#textsByWord.set(word, [text]);
    }
  }

  /** The texts that have a word in any of its forms. */
  readonly #textsWith = memo(
    (word) => new Set([...this.inflection.formsOf(word)].flatMap((form) => this.#textsByWord.get(form) ?? [])),
  );

  /** Each entry that holds the term, with the plainest way in which it does. Remembered, so not for typed words. */
  readonly holders = memo((term): ReadonlyMap<Holder, number> => this.#find(term));

  #find(term: string): Map<Holder, number> {
    const [rarest = [], ...others] = (term.match(WORD) ?? [])
      .map((word) => this.#textsWith(word))
      .sort((a, b) => a.size - b.size);
    const holders = new Map<Holder, number>();
    for (const text of rarest) {
      if (!others.every((texts) => texts.has(text))) continue;
      if (others.length > 0 && this.inflection.locate(term, text).length === 0) continue;
      let isLabel: boolean | undefined;
      for (const [entry, where] of this.#usesOfText.get(text) ?? []) {
        if (where === STANDS.inLabel) isLabel ??= this.inflection.isTerm(term, text);
        const stands = where === STANDS.inLabel && isLabel ? STANDS.asLabel : where;
        holders.set(entry, Math.min(stands, holders.get(entry) ?? stands));
      }
    }
    return holders;
  }
}

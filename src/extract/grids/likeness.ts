import { memo } from '../../util/memo.js';
import { squash } from '../markup/plain.js';

/** Longer wordings are compared by their start, which bounds the work for a pair. */
const COMPARED_LENGTH = 400;

interface Profile {
  triples: Set<string>;
  numbers: string[];
}

function profileOf(text: string, ordinals: readonly RegExp[]): Profile {
  const asDigit = (word: string): string => String(ordinals.findIndex((ordinal) => ordinal.test(word)) + 1 || word);
  const start = text.slice(0, COMPARED_LENGTH).replace(/\p{L}+/gu, asDigit);
  const letters = squash(start.normalize('NFD'));
  const triples = Array.from({ length: Math.max(letters.length - 2, 1) }, (_, at) => letters.slice(at, at + 3));
  return { triples: new Set(triples), numbers: start.match(/\d+/g) ?? [] };
}

/** Letter triples hardly tell "Tier 1" from "Tier 2", so a number that the other wording contradicts counts heavily. */
function shared(a: Profile, b: Profile): number {
  let count = 0;
  for (const triple of a.triples) if (b.triples.has(triple)) count++;
  const hasOwn = (one: Profile, other: Profile): boolean => one.numbers.some((n) => !other.numbers.includes(n));
  return hasOwn(a, b) && hasOwn(b, a) ? count / 2 : count;
}

/** Compares wordings by their letter triples, which OCR faults, hyphens and word endings hardly disturb. */
export class Likeness {
  readonly #of = memo((text) => profileOf(text, this.ordinals));

  constructor(readonly ordinals: readonly RegExp[]) {}

  /** From 0 to 1: how far two wordings are the same. */
  same(a: string, b: string): number {
    if (a === b) return 1;
    const [one, other] = [this.#of(a), this.#of(b)];
    return (2 * shared(one, other)) / (one.triples.size + other.triples.size);
  }

  /** From 0 to 1: how much of `part` is found in `whole`. */
  within(part: string, whole: string): number {
    return shared(this.#of(part), this.#of(whole)) / this.#of(part).triples.size;
  }

  /** Measures, from 0 to 1, how much a text has of what sets some wordings apart from the `others`. */
  distinguisher(wordings: readonly string[], others: readonly string[]): (text: string) => number {
    const own = new Set(wordings.flatMap((wording) => [...this.#of(wording).triples]));
    for (const other of others) for (const triple of this.#of(other).triples) own.delete(triple);
    return (text) => [...this.#of(text).triples].filter((triple) => own.has(triple)).length / Math.max(own.size, 1);
  }

  /** Whether two wordings are one text, printed twice. */
  twins(a: string, b: string): boolean {
    return this.same(a, b) >= 0.8;
  }

  /** Stricter than `twins`, since titles can differ by one added word. */
  oneTitle(a: string, b: string): boolean {
    return this.twins(a, b) && Math.abs(squash(a).length - squash(b).length) < 3;
  }
}

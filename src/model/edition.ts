import type { Entry } from './entry.js';

export interface Unplaced {
  lines: [number, number];
  reason: string;
}

/** Where the non-blank lines of a source went: `lines` is the sum of the other three. */
export interface Balance {
  lines: number;
  inEntries: number;
  /** Counts by kind, such as `repeated-header` or `rule-line`. */
  furniture: Record<string, number>;
  unaccounted: number;
  /** The unaccounted lines, and whatever else an extractor could not settle. */
  reports: Unplaced[];
}

/** One act in one language: what an import gives, and what `labels/<act>/<lang>/` holds. */
export interface Edition {
  act: string;
  lang: string;
  /** In printed order. */
  entries: Entry[];
  balance: Balance;
}

import type { Kind, Scope } from '../../model/entry.js';
import type { NamedReference } from '../explain/types.js';
import type { Filter } from '../types.js';

export interface SearchOptions extends Filter {
  /** How many hits to give; 20 unless set. */
  limit?: number;
  /** The reader's language. Its hits come before equal ones, and for a code before all that fit about as well. */
  prefer?: string;
  /** The version of the forms on which a typed reference is looked for. Left out, it is today's. */
  taxonomy?: string | undefined;
}

/** A text with the parts that match the query, as `[start, end)` offsets in rising order. */
export interface Marked {
  text: string;
  marks: [number, number][];
}

/** Enough of a record to name it and link to it. */
export interface Place {
  id: string;
  kind: Kind;
  act: string;
  lang: string;
  scope: Scope | null;
  template: string | null;
  codes: string[];
  /** The codes as the text gives them, where they hold a range: `C0010-C0120/R0110`. */
  range?: string;
  /** The cells under which the act prints it by mistake. */
  misprinted?: string[];
  /** The one of `codes` that a link opens, where that is known. */
  cell?: string | undefined;
  /** Borrowed and working names only: the number of the table after the first, and a taxonomy that is not today's. */
  table?: number | undefined;
  taxonomy?: string | undefined;
  /** Amendments only. */
  targets?: { template: string | null; codes: string[] }[];
  /** Amendments only: the guideline paragraphs, or the CIC codes, that are changed. */
  provisions?: string[];
  items?: string[];
  /** Of an article, a recital or a CIC code. */
  number?: string;
  /** Which code list the number is from. */
  list?: 'asset-category' | 'cic' | 'value';
}

/** One answer: the best of a group of near-identical records. */
export interface Hit extends Place {
  /** Higher is better. Scores of one query compare across languages. */
  score: number;
  label: Marked;
  /** The headings above the label, outermost first. */
  parents: Marked[];
  /** The passage of the text that fits the query best, cut to about two lines. */
  snippet: Marked;
  /** The rest of the group: the same answer in other scopes, variants, columns or templates. */
  similar: Place[];
}

/** Typed words, and the words of a language's texts that they were taken for. */
export interface ReadAs {
  typed: string;
  as: string;
  lang: string;
}

/** What a search says of itself. */
export interface Verdict {
  /** The cell, row, column or variant that the query names, if a form has it. It comes before the results. */
  reference?: NamedReference;
  /** None of the first results is a good match, or there is none. */
  weak: boolean;
  /** Empty where the first results have the typed words themselves. */
  readings: ReadAs[];
}

export interface Findings extends Verdict {
  hits: Hit[];
}

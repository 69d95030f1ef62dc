import type { Grade } from '../compare/types.js';
import type { Marked, Place } from '../search/types.js';

export interface TranslateOptions {
  /** Every other language unless set. */
  to?: string | undefined;
  /** Found from the term unless set. */
  from?: string | undefined;
  /** How many equivalents, and how many passages, to give for each language; 10 unless set. */
  limit?: number | undefined;
}

/** Two wordings that stand at the same cells in two languages. */
export interface Equivalent {
  source: Marked;
  target: string;
  /** Of the target. */
  lang: string;
  /** The source is the term, is the term in another form or spelling, or holds the term among other words. */
  match: 'exact' | 'similar' | 'part';
  /** The best grade among the cells. A `differs` is never mixed with the other two. */
  grade: Grade;
  reason: string;
  /** What is in doubt about either wording, such as a word that may be misprinted. */
  doubts: string[];
  cells: { source: Place; target: Place; grade: Grade }[];
}

export interface Translation {
  term: string;
  /** Null where no language has the term. */
  from: string | null;
  /** Labels, the best first and those graded `differs` last. */
  equivalents: Equivalent[];
  /** Instructions and other running text that hold the term, in the same order. */
  passages: Equivalent[];
  /** Only where there is no equivalent and no passage but those graded `differs`. */
  miss?: {
    reason: 'unknown-term' | 'same-language' | 'no-counterpart' | 'only-differs';
    /** The whole explanation, in English. */
    message: string;
    /** Where the term stands in its own language. */
    places: Place[];
  };
}

import type { ConceptInfo } from '../../model/term-data.js';
import type { Grade } from '../compare/types.js';
import type { Marked, Place } from '../search/types.js';

export interface TranslateOptions {
  /** Every other language unless set. */
  to?: string | undefined;
  /** Found from the term unless set. */
  from?: string | undefined;
  /** How many terms, equivalents and passages to give for each language; 10 unless set. */
  limit?: number | undefined;
}

/** Where two wordings stand side by side. */
export type Cell = Record<'source' | 'target', Place>;

/** How far two terms can stand for each other. */
export interface TermEvidence {
  /** That of `cell`; `concept` where there is none, and only the termbase joins the two. */
  grade: Grade | 'concept';
  reason: string;
  /** Where both stand. */
  cell?: Cell;
}

/** A term for a term. */
export interface TermEquivalent extends TermEvidence {
  /** In dictionary form from the termbase; as printed from aligned labels. */
  term: string;
  lang: string;
  /** False for our own English name, which no text at hand has. */
  official: boolean;
  /** An entry that holds the term; only where it is official. */
  place?: Place;
  /** What the typed words were taken for. */
  source: string;
  /** False where that is our own English name, or a trade word. */
  officialSource: boolean;
  /** They are that, another form or spelling of it, or a trade word or abbreviation for it. */
  match: 'exact' | 'similar' | 'synonym';
  /** Null for a term outside the termbase. */
  concept: ConceptInfo | null;
}

/** Two wordings that stand at the same cells in two languages. */
export interface Equivalent {
  source: Marked;
  target: string;
  /** Where the target has one of `terms`. */
  targetMarks: Marked['marks'];
  /** Of the target. */
  lang: string;
  /** The source is the term, is the term in another form or spelling, or holds the term among other words. */
  match: 'exact' | 'similar' | 'part';
  /** The best grade among the cells. A `differs` is never mixed with the other two. */
  grade: Grade;
  reason: string;
  /** What is in doubt about either wording, such as a word that may be misprinted. */
  doubts: string[];
  cells: (Cell & { grade: Grade })[];
}

export interface Translation {
  term: string;
  /** Null where no language has the term. */
  from: string | null;
  /** By language, the best first. */
  terms: TermEquivalent[];
  /** Labels, the best first and those graded `differs` last. */
  equivalents: Equivalent[];
  /** Instructions and other running text that hold the term, in the same order. */
  passages: Equivalent[];
  /** Only where there is no term, and no equivalent or passage but those graded `differs`. */
  miss?: {
    reason: 'unknown-term' | 'same-language' | 'no-counterpart' | 'only-differs';
    /** The whole explanation, in English. */
    message: string;
    /** Where the term stands in its own language. */
    places: Place[];
  };
}

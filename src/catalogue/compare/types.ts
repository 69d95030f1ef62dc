import type { Kind } from '../../model/entry.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { CatalogueRecord } from '../../model/record.js';

/** The fields of a record that grading reads. */
export type Gradable = Pick<
  CatalogueRecord,
  'kind' | 'act' | 'lang' | 'scope' | 'template' | 'codes' | 'text' | 'options' | 'flags'
>;

/** The records of a template in one act, language and scope. */
export type Column = readonly CatalogueRecord[];

export type Grade = 'parallel' | 'same-code' | 'differs';

/** A difference that can be seen without reading either language. It is a hint, and leaves the grade as it is. */
export interface Signal {
  /** `options`: the codes of the closed lists. `references`: the rows and columns that the instructions name. */
  type: 'options' | 'references';
  onlyInFirst: string[];
  onlyInSecond: string[];
}

export interface Grading {
  grade: Grade;
  /** What the grade rests on: the recorded change that weighs most, or else what tells the two texts apart. */
  basis: MeaningChange['affects'] | 'same-act' | 'other-act' | 'other-scope' | 'other-variant';
  /** The whole explanation in English, signals and doubts about a label included. */
  reason: string;
  /** The reasons of the recorded changes alone. */
  notes: string[];
  signals: Signal[];
}

export interface GradedPair extends Grading {
  /** Indexes into the row's `records`. */
  columns: [number, number];
}

export interface AlignedRow {
  kind: Kind;
  /** The cells that all the row's records are about; none for a title or remarks. */
  codes: string[];
  /** One for each column; null is a gap. A text without an instruction for the cells answers with a grid label. */
  records: (CatalogueRecord | null)[];
  /** Where one does, for each column: the labels of the cells' rows and those of their columns, its record first. */
  gridLabels?: CatalogueRecord[][][];
  pairs: GradedPair[];
}

/** A record with those of its codes that the other text lacks. */
export interface Unmatched {
  codes: string[];
  record: CatalogueRecord;
}

export interface Changed extends Grading {
  codes: string[];
  before: CatalogueRecord;
  after: CatalogueRecord;
}

export interface Difference {
  added: Unmatched[];
  removed: Unmatched[];
  /** The pairs graded `differs`. */
  changed: Changed[];
  /** The other pairs that have a note or a signal. */
  noted: Changed[];
}

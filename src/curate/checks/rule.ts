import type { CheckedText } from '../../model/checked-labels.js';
import type { Concept } from '../../model/concept.js';
import type { Correction } from '../../model/correction.js';
import type { Edition } from '../../model/edition.js';
import type { Entry } from '../../model/entry.js';
import type { Release } from '../../model/form.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { WorkingName } from '../../model/working-name.js';
import { firstOf } from '../../util/english.js';

/** What one catalogue folder holds. */
export interface Subject {
  editions: readonly Edition[];
  /** By `<act>.<lang>`. */
  corrections: ReadonlyMap<string, readonly Correction[]>;
  changes: readonly MeaningChange[];
  checked?: readonly CheckedText[];
  /** The forms of this catalogue and, where a change or a range names a taxonomy, of the one under it. */
  releases?: readonly Release[];
  concepts?: readonly Concept[];
  names?: readonly WorkingName[];
  /** The entries of the catalogue under this one. They are evidence, and are not checked. */
  under: readonly Entry[];
}

export interface Fault {
  /** Absent where the fault lies in an authored file. No exception can excuse such a fault. */
  entry?: Entry;
  message: string;
}

export type Rule = (subject: Subject) => Fault[];

export const entriesOf = ({ editions }: Subject): Entry[] => editions.flatMap(({ entries }) => entries);

export const evidenceOf = (subject: Subject): Entry[] => [...entriesOf(subject), ...subject.under];

/** An amending act quotes pieces of another, so its rows need not add up to a whole template. */
export const wholeTextsOf = ({ editions }: Subject): Entry[][] =>
  editions.map(({ entries }) => entries).filter((entries) => entries.every(({ kind }) => kind !== 'amendment'));

export const listed = (codes: readonly string[]): string => firstOf(codes, 5);

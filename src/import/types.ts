import type { Act } from '../model/act.js';
import type { FormComparison } from '../model/act-form.js';
import type { Correction } from '../model/correction.js';
import type { Balance, Edition } from '../model/edition.js';
import type { Kind } from '../model/entry.js';
import type { Release } from '../model/form.js';

export interface ImportOptions {
  /** Your catalogue folder. It is made where it does not exist. */
  labels: string;
  /** The id of the act, such as `2023-894`, where the file does not state it or you want another. */
  act?: string | undefined;
  lang?: string | undefined;
  /** The id of the act that this one amends, where its title does not say so. */
  amends?: string | undefined;
  /** For a table without a heading: its template (`S.02.01`, instructions) or variant (`S.02.01.02`, a grid). */
  template?: string | undefined;
  /** For instructions outside an annex: `solo`, `group` or `branch`. */
  scope?: string | undefined;
  encoding?: string | undefined;
  /** Do everything but write. */
  dryRun?: boolean | undefined;
  /** Go on although the text contradicts `lang`, or would lose or hide entries. */
  force?: boolean | undefined;
  /** Told of each step as it begins, in an English sentence. */
  onProgress?: ((step: string) => void) | undefined;
}

export interface ImportResult {
  format: 'html' | 'text' | 'aligned-text' | 'pdf' | 'workbook';
  act: Act;
  lang: string;
  /** Entries by kind. */
  counts: Partial<Record<Kind, number>>;
  /** The templates that have entries or are amended, sorted. */
  templates: string[];
  /** Where the file's lines went, with what could not be placed. */
  balance: Balance;
  /** For an act that goes with a taxonomy: which codes of its form have a label. */
  form?: FormComparison;
  /** The annexes that the act is known to have, and that gave no entry. */
  missingAnnexes?: string[];
  warnings: string[];
  /** The folder of the act and language. */
  folder: string;
  written: boolean;
}

/** A file read to the end, with nothing written yet. */
export interface Prepared extends Pick<ImportResult, 'format' | 'act' | 'form' | 'missingAnnexes' | 'warnings'> {
  edition: Edition;
  sha256: string;
  /** The user's own, as they were applied. */
  corrections?: Correction[];
  /** The forms of a workbook whose taxonomy is not shipped. */
  release?: Release;
}

/** One import, with its options in canonical form. */
export interface Job extends ImportOptions {
  file: string;
  /** The number by which the file was downloaded. */
  celex?: string | undefined;
  onProgress: (step: string) => void;
}

/** An import that has only to be held against its folder, and written. */
export interface Checked {
  job: Job;
  prepared: Prepared;
  result: ImportResult;
}

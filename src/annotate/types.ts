import type { Catalogue } from '../catalogue/catalogue.js';
import type { Separator } from '../formats/csv/separator.js';
import type { Scope } from '../model/entry.js';
import type { FileRemark } from './remarks.js';

export interface Progress {
  step: 'reading' | 'labelling' | 'writing';
  /** How much of the step is done, from 0 to 1. */
  share: number;
}

export interface AnnotateOptions {
  /** The language of the labels. */
  lang: string;
  /** The template, variant or table of codes for which the file names none. */
  template?: string | undefined;
  /** By default the act in force, and an older one where that has no label. */
  act?: string | undefined;
  scope?: Scope | undefined;
  /** Apply the amendments that are at hand in the same language. */
  amended?: boolean | undefined;
  /** Add each code's instruction too. */
  instructions?: boolean | undefined;
  /** The file's name, which may name the template. */
  name?: string | undefined;
  /** The encoding of a CSV file. By default it is detected. */
  encoding?: string | undefined;
  /** The separator of a CSV file, as a name or a character. By default it is detected. */
  separator?: string | undefined;
  /** By default the shipped one. */
  catalogue?: Catalogue | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** What the catalogue has for a reference. */
export interface Name {
  /** In canonical form: `S.02.01.02 C0010/R0030`. */
  reference: string;
  /** Empty where there is none, and `reason` says why. */
  label: string;
  /** The one of `remarks` that says why there is no label. */
  reason?: FileRemark | undefined;
  /** The act and scope of the label: `2023-895 solo`. */
  source: string;
  remarks: FileRemark[];
  /** The messages of `remarks`. */
  notes: string[];
}

/** A reference in the file. A formula has several in one cell. */
export interface AnnotatedCode extends Name {
  /** Empty for a CSV file. */
  sheet: string;
  /** Where the code stands: `B7`. */
  cell: string;
}

/** Figures that the file has for a cell that is crossed out on today's form. */
export interface CrossedOutValue {
  sheet: string;
  /** Where the first of them stands. */
  cell: string;
  count: number;
  reference: string;
  remark: FileRemark;
}

/** The first rows of a sheet or CSV file as they are saved, without empty rows and columns. */
export interface Preview {
  sheet: string;
  /** The letter of each column. */
  columns: string[];
  rows: { text: string; added: boolean }[][];
}

export interface Annotation {
  format: 'csv' | 'xlsx';
  /** The file with its labels. */
  content: Uint8Array;
  /** How a CSV file was split. */
  separator?: Separator;
  /** Everything that looks like a code, by sheet, row and column. */
  codes: AnnotatedCode[];
  crossedOut: CrossedOutValue[];
  /** Where some codes have no settled template: the templates that they could have. */
  open?: { question: 'template'; candidates: string[] };
  /** Of each sheet that has codes. */
  previews: Preview[];
  /** What a reader should know about the whole: a guessed encoding, a repealed act. */
  remarks: FileRemark[];
  /** The messages of `remarks`. */
  notes: string[];
}

export interface TextCell {
  row: number;
  column: number;
  text: string;
}

import type { Catalogue } from '../catalogue/catalogue.js';
import type { Scope } from '../model/entry.js';

export interface AnnotateOptions {
  /** The language of the labels. */
  lang: string;
  /** The template or variant of codes for which the file names none. */
  template?: string | undefined;
  /** By default, for each template, the act that has most of the file's codes. */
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
  /** By default the shipped one. */
  catalogue?: Catalogue | undefined;
}

/** A code of the file, and what the catalogue has for it. */
export interface AnnotatedCode {
  /** Empty for a CSV file. */
  sheet: string;
  /** Where the code stands: `B7`. */
  cell: string;
  /** In canonical form: `S.02.01.02 C0010/R0030`. */
  reference: string;
  /** Empty where there is none, and `notes` says why. */
  label: string;
  /** The act and scope of the label: `2023-895 solo`. */
  source: string;
  notes: string[];
}

export interface Annotation {
  format: 'csv' | 'xlsx';
  /** The file with its labels. */
  content: Uint8Array;
  /** Every code that was found, by sheet, row and column. */
  codes: AnnotatedCode[];
  /** What a reader should know about the whole: a guessed encoding, a repealed act. */
  notes: string[];
}

export interface TextCell {
  row: number;
  column: number;
  text: string;
}

/** A sheet or CSV file: its cells that have text, row by row. */
export interface CellGrid {
  name: string;
  cells: readonly TextCell[];
}

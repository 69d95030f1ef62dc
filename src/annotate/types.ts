import type { Catalogue } from '../catalogue/catalogue.js';
import type { NamePart, NamingOptions } from '../catalogue/names/types.js';
import type { Separator } from '../formats/csv/separator.js';
import type { Position } from '../formats/xlsx/address.js';
import type { Translator } from '../util/translator.js';
import type { FileRemark } from './remarks.js';

export interface Progress {
  step: 'reading' | 'labelling' | 'writing';
  /** How much of the step is done, from 0 to 1. */
  share: number;
}

/** `lang` is the language of the labels. Without an `act` they are from the act in force, or else from an older one. */
export interface AnnotateOptions extends Omit<NamingOptions, 'ownCode'> {
  /** The template, variant or table of codes for which the file names none. */
  template?: string | undefined;
  /** The same by the name of a sheet, or `*` for all. It is needed where several sheets name none. */
  sheetTemplates?: Record<string, string> | undefined;
  /** The language of the workbook's list of labels and of the preview's numbers. By default English. */
  translator?: Translator | undefined;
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
  /** The label has a working name in it, which is marked with °. */
  unofficial: boolean;
  /** The parts of the label, where all are printed wording. */
  printed: NamePart[];
  /** The one of `remarks` that says why there is no label. */
  reason?: FileRemark | undefined;
  /** The act and scope of the label: `2023-895 solo`. */
  source: string;
  remarks: FileRemark[];
  /** The messages of `remarks`. */
  notes: string[];
}

/** A reference in the file. A formula has several in one cell. */
export interface AnnotatedCode extends Omit<Name, 'printed'> {
  /** Empty for a CSV file. */
  sheet: string;
  /** Where the code stands: `B7`. */
  cell: string;
}

/** Cells of the file that do not fit their reference. */
export interface Misfit {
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

export interface SheetChoice {
  /** Empty for a CSV file. */
  sheet: string;
  candidates: string[];
}

export interface Annotation {
  format: 'csv' | 'xlsx';
  /** The file with its labels. */
  content: Uint8Array;
  /** How a CSV file was split. */
  separator?: Separator;
  /** Everything that looks like a code, by sheet, row and column. */
  codes: AnnotatedCode[];
  /** Figures in cells that are crossed out on the form. */
  crossedOut: Misfit[];
  /** The file's own labels that are not the printed ones. Those of another line come first. */
  differences: Misfit[];
  /** The sheets whose template is open, is chosen, or rests on a title that names it in passing. */
  choices: SheetChoice[];
  /** Where some codes have no settled template: the templates that they could have. */
  open?: { question: 'template'; candidates: string[] };
  /** Of each sheet that has codes. */
  previews: Preview[];
  /** What a reader should know about the whole: a guessed encoding, a repealed act. */
  remarks: FileRemark[];
  /** The messages of `remarks`. */
  notes: string[];
}

/** What is said of a file, whatever its format. */
export type Report = Omit<Annotation, 'format' | 'content' | 'separator' | 'previews' | 'notes'>;

export type TextCell = Position & { text: string };

import type { Block } from '../model/block.js';
import type { Unplaced } from '../model/edition.js';
import type { Flag } from '../model/entry.js';

/** What a reader makes of a file. */
export interface Reading {
  blocks: Block[];
  /** What the reader itself set aside, such as page headers. No extractor sees it, but the balance counts it. */
  furniture: { kind: string; text: string; lines: [number, number] }[];
  /** What the reader could not turn into text, such as images. */
  reports: Unplaced[];
  /** Lines that the reader may have misread. Each entry that is made from them gets the flag. */
  doubts: { lines: [number, number]; flag: Flag }[];
  /** Some table has no ruled lines, tabs or markup. */
  hasInferredCells?: boolean;
  /** Of a PDF, whose lines are counted through the file without its running headers: the page of each. */
  pageOfLine?: number[];
}

export const newReading = (): Reading => ({ blocks: [], furniture: [], reports: [], doubts: [] });

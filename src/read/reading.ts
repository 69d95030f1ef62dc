import type { Block } from '../model/block.js';
import type { Unplaced } from '../model/edition.js';

/** What a reader makes of a file. */
export interface Reading {
  blocks: Block[];
  /** What the reader itself set aside, such as page headers. No extractor sees it, but the balance counts it. */
  furniture: { kind: string; text: string; lines: [number, number] }[];
  /** What the reader could not turn into text, such as images. */
  reports: Unplaced[];
}

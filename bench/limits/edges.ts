import { SPREADSHEET_EDGES } from './spreadsheets.js';
import { TEXT_EDGES } from './texts.js';

export interface Edge {
  /** A file that reaches the limit when `share` is 1. */
  make(share: number): Uint8Array;
  /** Throws if the work was refused or left undone. */
  work(bytes: Uint8Array, file: string): Promise<void>;
}

export const EDGES: Record<string, Edge> = { ...TEXT_EDGES, ...SPREADSHEET_EDGES };

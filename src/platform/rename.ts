import { renameSync } from 'node:fs';
import { pause } from './pause.js';

/** On Windows a virus scanner or an indexer holds a new file for a moment, and a rename then fails with these. */
const PASSING = ['EPERM', 'EBUSY'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Renames a file or folder, trying for three seconds where another program holds it. */
export function rename(from: string, to: string): void {
  for (const wait of [...PAUSES_MS, undefined]) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!wait || !PASSING.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      pause(wait);
    }
  }
}

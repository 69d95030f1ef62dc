import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type MeaningChange, meaningChangesFileSchema } from '../model/meaning-change.js';
import { readYamlFile } from './yaml-reader.js';

export const MEANING_CHANGES_FILE = 'meaning-changes.yaml';

/** The changes in a catalogue folder's `meaning-changes.yaml`; none where it has no such file. */
export function readMeaningChanges(dir: string): MeaningChange[] {
  const file = join(dir, MEANING_CHANGES_FILE);
  return existsSync(file) ? readYamlFile(file, meaningChangesFileSchema).changes : [];
}

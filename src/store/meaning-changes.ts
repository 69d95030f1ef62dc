import { join } from 'node:path';
import { type MeaningChange, meaningChangesFileSchema } from '../model/meaning-change.js';
import { readYamlIfThere } from './yaml-reader.js';

export const MEANING_CHANGES_FILE = 'meaning-changes.yaml';

/** The changes in a catalogue folder's `meaning-changes.yaml`; none where it has no such file. */
export const readMeaningChanges = (dir: string): MeaningChange[] =>
  readYamlIfThere(join(dir, MEANING_CHANGES_FILE), meaningChangesFileSchema)?.changes ?? [];

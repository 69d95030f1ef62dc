import { basename, join } from 'node:path';
import { type Concept, termsFileSchema } from '../model/concept.js';
import { namesIn, TERMS_FOLDER } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

export const termFiles = (dir: string): string[] =>
  namesIn(join(dir, TERMS_FOLDER))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(dir, TERMS_FOLDER, name));

/** The concepts in a catalogue folder's `terms/`; none where it has no such folder. */
export const readConcepts = (dir: string): Concept[] =>
  termFiles(dir).flatMap((file) =>
    readYamlFile(file, termsFileSchema).concepts.map((concept) => ({ ...concept, subject: basename(file, '.yaml') })),
  );

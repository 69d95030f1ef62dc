import { basename, join } from 'node:path';
import { type Concept, termsFileSchema } from '../model/concept.js';
import { TERMS_FOLDER, yamlFilesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

export const termFiles = (dir: string): string[] => yamlFilesIn(join(dir, TERMS_FOLDER));

/** The concepts in a catalogue folder's `terms/`; none where it has no such folder. */
export const readConcepts = (dir: string): Concept[] =>
  termFiles(dir).flatMap((file) =>
    readYamlFile(file, termsFileSchema).concepts.map((concept) => ({ ...concept, subject: basename(file, '.yaml') })),
  );

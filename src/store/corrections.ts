import { join } from 'node:path';
import { type Correction, correctionFileSchema } from '../model/correction.js';
import { yamlFilesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

/** The corrections of one source: `<dir>/corrections/<act>.<lang>[.<topic>].yaml`, the files in order of name. */
export function readCorrections(dir: string, act: string, lang: string): Correction[] {
  const files = yamlFilesIn(join(dir, 'corrections'), `${act}.${lang}.`);
  return files.flatMap((file) => readYamlFile(file, correctionFileSchema).corrections);
}

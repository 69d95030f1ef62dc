import { join } from 'node:path';
import { type Correction, correctionFileSchema } from '../model/correction.js';
import { namesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

/** The corrections of one source: `<dir>/corrections/<act>.<lang>[.<topic>].yaml`, the files in order of name. */
export function readCorrections(dir: string, act: string, lang: string): Correction[] {
  const folder = join(dir, 'corrections');
  return namesIn(folder)
    .filter((file) => file.startsWith(`${act}.${lang}.`) && file.endsWith('.yaml'))
    .flatMap((file) => readYamlFile(join(folder, file), correctionFileSchema).corrections);
}

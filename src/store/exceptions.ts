import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Exception, exceptionsFileSchema } from '../model/exception.js';
import { readYamlFile } from './yaml-reader.js';

/** The known faults in a catalogue folder's `exceptions.yaml`; none where it has no such file. */
export function readExceptions(dir: string): Exception[] {
  const file = join(dir, 'exceptions.yaml');
  return existsSync(file) ? readYamlFile(file, exceptionsFileSchema).exceptions : [];
}

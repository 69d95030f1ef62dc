import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Spelling, spellingSchema } from '../model/spelling.js';
import { readYamlFile } from './yaml-reader.js';

/** A language's list in `<dir>/spelling/`, if it has one. */
export function readSpelling(dir: string, lang: string): Spelling | undefined {
  const file = join(dir, 'spelling', `${lang}.yaml`);
  return existsSync(file) ? readYamlFile(file, spellingSchema) : undefined;
}

// Parsing YAML takes a hundred times as long as parsing JSON, and most files are as they were at the last build.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../platform/hash.js';
import { writeFileAtomically } from './folders.js';

let folder: string | undefined;

/** From now on, what a YAML text parses to is kept in this folder, under the hash of the text. */
export function keepParsedYamlIn(path: string): void {
  mkdirSync(path, { recursive: true });
  folder = path;
}

/** The data of a YAML text: from that folder where it is there, or else from `parse`. */
export function parsedYaml(text: string, parse: () => unknown): unknown {
  if (!folder) return parse();
  const file = join(folder, `${hashOf(text)}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const data = parse();
  writeFileAtomically(file, JSON.stringify(data));
  return data;
}

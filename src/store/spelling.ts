import { join } from 'node:path';
import { QrtError } from '../model/error.js';
import { type Spelling, spellingSchema } from '../model/spelling.js';
import { yamlFilesIn } from './folders.js';
import { readYamlFile } from './yaml-reader.js';

function addList(list: Spelling, part: Spelling, file: string): void {
  for (const field of ['words', 'phrases'] as const) {
    const known = new Map(Object.entries(list[field]));
    for (const [misprint, meant] of Object.entries(part[field])) {
      const other = known.get(misprint) ?? meant;
      if (other === meant) continue;
      throw new QrtError('bad-catalogue', `${file}: "${misprint}" is "${meant}" here, and "${other}" in another list.`);
    }
    Object.assign(list[field], part[field]);
  }
  const stems = new Map(Object.entries(list.stems));
  for (const [right, wrongs] of Object.entries(part.stems))
    list.stems[right] = [...(stems.get(right) ?? []), ...wrongs];
  Object.assign(list.meanings, part.meanings);
  list.doubtful.push(...part.doubtful);
  list.accepted.push(...part.accepted);
}

/** A language's list, if it has one: all of `<dir>/spelling/<lang>[.<topic>].yaml` together. */
export function readSpelling(dir: string, lang: string): Spelling | undefined {
  const files = yamlFilesIn(join(dir, 'spelling'), `${lang}.`);
  if (files.length === 0) return undefined;
  const list = spellingSchema.parse({ format: 1 });
  for (const file of files) addList(list, readYamlFile(file, spellingSchema), file);
  return list;
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFile } from '../../src/index.js';
import { readEditions } from '../../src/store/index.js';
import { scratch } from './small-catalogue.js';

/** Imports text or bytes as the file `sample.txt`, and gives the result with the entries as they were stored. */
export async function importText(content, { labels = scratch(), ...options } = {}) {
  const file = join(scratch(), 'sample.txt');
  writeFileSync(file, content);
  const result = await importFile(file, { labels, ...options });
  const [edition] = readEditions(labels, ({ act, lang }) => act === result.act.id && lang === result.lang);
  return { ...result, entries: edition?.entries };
}

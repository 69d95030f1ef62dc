import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importFile } from '../../src/import/index.js';
import { rebuildCatalogue } from '../../src/import/rebuild.js';
import { readEditions } from '../../src/store/index.js';
import { scratch } from '../support/small-catalogue.js';

/** A catalogue with one imported text, and a folder of sources that holds all else but that text. */
async function imported(name) {
  const [labels, sources, file] = [scratch(), scratch(), join('test', 'fixtures', 'import', name)];
  await importFile(file, { labels });
  mkdirSync(join(sources, 'older'));
  writeFileSync(join(sources, 'notes.rtf'), '{\\rtf1 Notes}');
  return { labels, sources, file };
}

it.each(['plants.html', 'plants.txt'])('a rebuild gives what the import of %s gave', async (name) => {
  const { labels, sources, file } = await imported(name);
  const before = readEditions(labels);
  copyFileSync(file, join(sources, 'any-name'));
  const [{ entries }] = rebuildCatalogue(labels, sources);
  expect(entries).toHaveLength(before[0].entries.length);
  expect(readEditions(labels)).toEqual(before);
});

it('a rebuild names the text that it misses, and the files that it could not read', async () => {
  const { labels, sources } = await imported('plants.html');
  expect(() => rebuildCatalogue(labels, sources)).toThrow(
    /no text with the hash .* in English\.\n.*notes\.rtf: .* RTF/,
  );
});

it('a rebuild keeps the doubts about aligned columns', async () => {
  const [labels, sources] = [scratch(), scratch()];
  const file = join(sources, 'plants.txt');
  const clear = readFileSync(join('test', 'fixtures', 'import', 'plants.txt'), 'utf8');
  writeFileSync(file, clear.replace('Total of ferns', 'total of ferns'));
  await importFile(file, { labels });
  const before = readEditions(labels);
  expect(before[0].entries.flatMap(({ flags = [] }) => flags.map(({ type }) => type))).toContain('columns-unclear');
  rebuildCatalogue(labels, sources);
  expect(readEditions(labels)).toEqual(before);
});

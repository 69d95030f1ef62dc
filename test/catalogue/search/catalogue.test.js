import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { answersOf } from '../../../bench/search/queries.js';
import { openCatalogue } from '../../../src/index.js';

const catalogue = await openCatalogue();
const queries = readFileSync(new URL('queries.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split('\t'));

it.each(queries)('%s, %s: "%s" has %s among five hits', (lang, _, query, answers) => {
  const found = catalogue.search(query, { lang, limit: 5 }).flatMap(answersOf);
  expect(found.filter((answer) => answers.split('; ').includes(answer))).not.toEqual([]);
});

it.each(catalogue.languages())('the search data of %s is at most 400 kB gzipped', (lang) => {
  expect(gzipSync(JSON.stringify(catalogue.searchData(lang))).length).toBeLessThanOrEqual(400_000);
});

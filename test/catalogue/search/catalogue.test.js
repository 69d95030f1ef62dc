import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { isAnswered, readQueries } from '../../../bench/search/queries.js';
import { openCatalogue } from '../../../src/index.js';

const catalogue = await openCatalogue();
const queries = ['queries', 'wider-queries'].flatMap((name) => readQueries(`test/catalogue/search/${name}.tsv`));

it.each(queries)('$lang, $type: $text has $answers among five hits, or is weak', (query) => {
  const { results, weak } = catalogue.searchReport(query.text, { lang: query.lang, limit: 5 });
  const isCovered = query.answers.length > 0;
  expect({ answered: isAnswered(query, results), weak }).toEqual({ answered: isCovered, weak: !isCovered });
});

it.each(catalogue.languages())('the search data of %s is at most 400 kB gzipped', (lang) => {
  expect(gzipSync(JSON.stringify(catalogue.searchData(lang))).length).toBeLessThanOrEqual(400_000);
});

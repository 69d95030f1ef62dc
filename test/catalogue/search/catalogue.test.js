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

it.each(catalogue.names.languages())('nine in ten queries in %s find a line that has no text', (lang) => {
  const own = readQueries('bench/search/name-queries.tsv').filter((query) => query.lang === lang);
  const answered = own.filter((query) => isAnswered(query, catalogue.search(query.text, { lang, limit: 5 })));
  expect(answered.length / own.length).toBeGreaterThanOrEqual(0.9);
});

it('marks a result that is a working name, and leaves it out under an act', () => {
  const query = catalogue.name('S.14.02 C0110', 'de').name;
  expect(catalogue.search(query, { lang: 'de' })[0]).toMatchObject({ act: 'working-names', label: query });
  expect(catalogue.search(query, { lang: 'de', act: '2015-2452' }).map(({ act }) => act)).not.toContain(
    'working-names',
  );
});

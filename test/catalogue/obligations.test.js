import { expect, it } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { acts, editions } from '../support/small-catalogue.js';

const catalogue = catalogueOf(acts, editions);

it.each([
  [{}, ['S.02.01.02', 'S.23.01.22']],
  [{ filer: 'Group' }, ['S.23.01.22']],
  [{ template: 's0201', frequency: 'disclosure' }, ['S.02.01.02']],
  [{ frequency: 'quarterly' }, []],
])('obligations %j', (filter, variants) => {
  expect(catalogue.obligations(filter).map(({ template }) => template)).toEqual(variants);
});

it('refuses a frequency that does not exist', () => {
  expect(() => catalogue.obligations({ frequency: 'weekly' })).toThrow(/opening, quarterly, annual/);
});

it('a variant comes with the duty to file it', () => {
  expect(catalogue.lookup('S.23.01.22').matches.map(({ kind }) => kind)).toEqual(['template', 'obligation']);
});

it('finds a duty by any of its filers', () => {
  const shared = (entry) => (entry.filer === 'solo' ? { ...entry, furtherFilers: ['captive-insurer'] } : entry);
  const withCaptives = catalogueOf(
    acts,
    editions.map((edition) => ({ ...edition, entries: edition.entries.map(shared) })),
  );
  const dueFrom = (filer) => withCaptives.obligations({ filer }).map(({ template }) => template);
  expect(['solo', 'captive-insurer', 'captive-reinsurer'].map(dueFrom)).toEqual([['S.02.01.02'], ['S.02.01.02'], []]);
});

it('public disclosure is annual too, in the articles and in the entry points', async () => {
  expect(catalogue.obligations({ frequency: 'annual' })).toHaveLength(2);
  const filings = (await openCatalogue()).filings({ template: 'S.02.01.02', filer: 'solo', frequency: 'annual' });
  expect(filings.flatMap(({ entryPoints }) => entryPoints.map(({ code }) => code))).toEqual(['aps']);
});

import { expect, it } from 'vitest';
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

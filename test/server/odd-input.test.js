import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createApi } from '../../src/server/api.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { acts, editions, patch } from '../support/small-catalogue.js';
import { forms } from '../support/small-forms.js';

const api = createApi(catalogueOf(acts, [...editions, patch], [], forms));
const { paths } = await (await api.request('/api/v1/openapi.json')).json();

const ODD = [
  '',
  ' ',
  '__proto__',
  'constructor',
  'toString',
  '..',
  '\0',
  '\u{1f4a5}',
  '(',
  '\\',
  ',',
  '-1',
  '1e99',
  'NaN',
  'fr',
  'CIC ZZ',
  'art 999',
  'S.99.99',
  'S.02.01 C0-C9999/R0-R9999',
  'a '.repeat(150),
];
const GOOD = {
  ref: 'S.02.01 R30',
  q: 'brevetti',
  template: 'S.02.01',
  lang: 'it',
  to: 'lv',
  from: 'it',
  act: 'new',
  amended: 'true',
};

it.each(Object.keys(paths).filter((path) => paths[path].get.parameters?.length))(
  '%s answers odd values without a fault of its own',
  async (path) => {
    const { parameters } = paths[path].get;
    const good = path.endsWith('/changes') ? { from: '1.2', to: '1.10', template: 'S.98.01' } : GOOD;
    const value = (name) =>
      fc.oneof(
        { weight: 3, arbitrary: fc.constant(good[name] ?? '') },
        { weight: 1, arbitrary: fc.constantFrom(...ODD) },
      );
    const queries = fc.sample(fc.record(Object.fromEntries(parameters.map(({ name }) => [name, value(name)]))), {
      seed: 1,
      numRuns: 150,
    });
    const statuses = new Set();
    for (const query of queries) {
      const search = new URLSearchParams(query);
      if (path.includes('{template}')) search.delete('template');
      const url = `${path.replace('{template}', encodeURIComponent(query.template))}?${search}`;
      const { status } = await api.request(url);
      expect(status, url).toBeLessThan(500);
      statuses.add(status);
    }
    expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
  },
);

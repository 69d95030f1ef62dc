import { expect, it } from 'vitest';
import { loadLocale } from '../../site/locales.js';
import { KINDS } from '../../src/model/kind-table.js';
import { entrySchema } from '../../src/model/schema.js';

it('has the kinds of the schema, and the site has a name for each', () => {
  expect(KINDS).toEqual(entrySchema.options.map(({ shape }) => shape.kind.value));
  expect(Object.keys(loadLocale('en').kind).sort()).toEqual(KINDS.toSorted());
});

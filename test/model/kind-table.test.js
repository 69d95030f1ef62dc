import { expect, it } from 'vitest';
import { KINDS } from '../../src/model/kind-table.js';
import { entrySchema } from '../../src/model/schema.js';
import { loadLocale } from '../../src/platform/locales.js';

it('has the kinds of the schema, and the site has a name for each', () => {
  expect(KINDS).toEqual(entrySchema.options.map(({ shape }) => shape.kind.value));
  expect(Object.keys(loadLocale('en').kind).sort()).toEqual(KINDS.toSorted());
});

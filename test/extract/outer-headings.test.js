import { expect, test } from 'vitest';
import { openCatalogue } from '../../src/index.js';

test('the rows after a repeated section keep the heading over it', async () => {
  const catalogue = await openCatalogue();
  const rows = catalogue.records({ lang: 'it', template: 'S.17.01', kind: 'axis' });
  const parentsOf = (code) => rows.find(({ codes }) => codes[0] === code).parents;
  const [sum, bestEstimate] = parentsOf('R0250');
  expect(parentsOf('R0260')).toEqual([sum, bestEstimate]);
  expect(parentsOf('R0280')).toEqual([sum]);
});

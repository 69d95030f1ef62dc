import { expect, test } from 'vitest';
import { recordCorrections } from '../../src/curate/correction-notes.js';
import { axis, edition, row } from '../support/small-catalogue.js';

test("a doubt about an instruction's label marks the same words at its codes in the grid, once", () => {
  const { entries } = edition('a', 'de', [
    row('S.99.01', 'solo', ['C0010/R0010'], 'Wert – Forderungen'),
    row('S.99.01', 'group', ['C0010/R0010'], 'Wert – Forderungen'),
    axis('S.99.01.01', 'R0010', 'Offene Forderungen'),
    axis('S.99.01.01', 'C0010', 'Wert'),
    axis('S.99.01.01', 'R0020', 'Forderungen'),
    axis('S.98.01.01', 'R0010', 'Forderungen'),
  ]);
  recordCorrections(entries, [{ line: [1, 2], expect: 'Forderungen', flag: 'doubtful-label', reason: 'A debt.' }]);
  expect(entries.map(({ flags = [] }) => flags.length)).toEqual([1, 1, 1, 0, 0, 0]);
  expect(entries[2].flags).toEqual([{ type: 'doubtful-label', detail: 'A debt.' }]);
});

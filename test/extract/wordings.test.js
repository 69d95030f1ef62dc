import { expect, it } from 'vitest';
import { withWordings } from '../../src/extract/workbook/wordings.js';
import { fromStoredTable, toStoredTable } from '../../src/store/stored-table.js';

it('numbers the wordings of a code within its template, and stores the numbers', () => {
  const labels = {
    'S.19.01.01': 'Year 10',
    'S.19.01.02': 'year  10.',
    'S.19.01.21': 'Year 10+',
    'S.20.01.01': 'Other',
  };
  const tables = withWordings(
    Object.keys(labels).map((variant) => ({
      code: `${variant}.01`,
      entryPoints: [],
      z: [],
      columns: [{ code: 'C0110', path: [] }],
      rows: [],
      crossedOut: {},
    })),
    Object.entries(labels).map(([template, label]) => ({ kind: 'axis', template, table: 1, codes: ['C0110'], label })),
  );
  expect(tables.map(({ columns }) => columns[0].wording)).toEqual([undefined, undefined, 2, undefined]);
  expect(tables.map(toStoredTable).map(fromStoredTable)).toEqual(tables);
});

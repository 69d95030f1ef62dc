import { expect, it } from 'vitest';
import { withWordings } from '../../src/extract/workbook/wordings.js';
import { fromStoredTable, toStoredTable } from '../../src/store/stored-table.js';

it('gives one id to what is worded alike, keeps what has no word, and stores both', () => {
  const labels = {
    'S.19.01.01': 'Year 10',
    'S.19.01.02': 'year  10.',
    'S.19.01.21': 'Year 10+',
    'S.20.01.01': 'Other',
    'S.20.01.02': 'N-9',
    'S.20.01.03': 'S.02.01.01 - Sheet',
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
  const lines = tables.map(({ columns }) => columns[0]);
  const ids = lines.map(({ wording }) => wording);
  expect(ids.slice(0, 4).map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
  expect(lines[4]).toEqual({ code: 'C0110', path: [], figure: 'N-9' });
  expect(lines[5].refersTo).toBe('S.02.01.01');
  expect(tables.map(toStoredTable).map(fromStoredTable)).toEqual(tables);
});

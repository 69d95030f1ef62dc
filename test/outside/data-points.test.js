import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCatalogue } from '../../src/index.js';

const rowsOf = (name) =>
  readFileSync(new URL(`../../../shared/outside/${name}`, import.meta.url), 'utf8')
    .split(/\r?\n/)
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split('\t'));

const { forms } = await openCatalogue();

// The rest changed between 2019 and 2024: an independent reading of the workbook also finds 19,093 alike.
test('the data points of 2.8.2 are those of the XBRL taxonomy 2.4.0, where the cell has not changed', () => {
  const real = new Map(
    rowsOf('eiopa-data-points-2.4.0.tsv').map(([table, row, column, metric, dimensions = '']) => [
      `${table} ${row} ${column}`,
      [metric, ...dimensions.split(' ').filter(Boolean).sort()].join(' '),
    ]),
  );
  const pairs = forms.allCells('2.8.2').flatMap(({ table, row, column, metric, dimensions }) => {
    const wanted = real.get(`${table} ${row ?? ''} ${column}`);
    const members = Object.entries(dimensions).map((pair) => pair.join('='));
    return wanted && metric ? [[wanted, [metric, ...members.sort()].join(' ')]] : [];
  });
  expect([pairs.length, pairs.filter(([wanted, ours]) => wanted === ours).length]).toEqual([19_558, 19_093]);
});

test('every open dimension of 2.8.2 that the taxonomy 2.4.0 has too is the same there', () => {
  const pairs = rowsOf('eiopa-open-axes-2.4.0.tsv').flatMap(([table, code, dimension]) => {
    const open = forms.tables(table, '2.8.2')[0]?.open?.find((each) => each.code === code.replace(/^R.*/, 'across'));
    return open ? [[table, code, dimension, open.dimension]] : [];
  });
  expect(pairs.length).toBeGreaterThan(400);
  expect(pairs.filter(([, , wanted, ours]) => wanted !== ours)).toEqual([]);
});

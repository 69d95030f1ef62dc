import { expect, test } from 'vitest';
import { align } from '../../../src/catalogue/compare/align.js';
import { difference } from '../../../src/catalogue/compare/difference.js';
import { change, gridLabel, record } from './records.js';

const labelsOf = (...columns) => align(columns, []).map(({ records }) => records.map((r) => r?.label ?? null));
const column = (act, ...cells) => cells.map((cell) => record(act, [cell]));

test('keeps the printed order of each column, with gaps', () => {
  expect(labelsOf(column('old', 'C0030', 'C0010', 'C0020'), column('new', 'C0030', 'C0090', 'C0020'))).toEqual([
    ['C0030', 'C0030'],
    [null, 'C0090'],
    ['C0010', null],
    ['C0020', 'C0020'],
  ]);
});

test('never joins cells by their row alone', () => {
  expect(labelsOf(column('old', 'C0030/R0100'), column('new', 'C0110/R0100'))).toEqual([
    [null, 'C0110/R0100'],
    ['C0030/R0100', null],
  ]);
});

test('sets a wide instruction beside each narrow one, and grades each cell by itself', () => {
  const wide = [record('old', ['C0010', 'C0020', 'C0030'])];
  const rows = align([wide, column('new', 'C0010', 'C0020')], [change('C0020')]);
  expect(rows.map(({ codes, pairs }) => [codes, pairs[0].grade])).toEqual([
    [['C0010'], 'same-code'],
    [['C0020'], 'differs'],
  ]);
});

test('matches a repeated code by its turn', () => {
  const twice = (act) => ['first', 'second'].map((label) => record(act, ['C0040'], { label }));
  expect(labelsOf(twice('old'), twice('new'))).toEqual([
    ['first', 'first'],
    ['second', 'second'],
  ]);
});

test('grades every pair of three columns, around a gap', () => {
  const [row] = align([column('old', 'C0010'), [], column('new', 'C0010'), column('old', 'C0010')], []);
  expect(row.pairs.map(({ columns, grade }) => [...columns, grade])).toEqual([
    [0, 2, 'same-code'],
    [0, 3, 'parallel'],
    [2, 3, 'same-code'],
  ]);
});

test('puts the title first, and takes a grid label from the variant that the columns share', () => {
  const title = record('old', [], { kind: 'template', label: 'Titel' });
  const variants = ['01', '02'].map((variant) => gridLabel('old', variant, 'R0010', { label: variant }));
  expect(labelsOf([...variants, title], [gridLabel('new', '02', 'R0010', { label: '02' })])).toEqual([
    ['Titel', null],
    ['02', '02'],
  ]);
});

test('tells added, removed, changed and noted codes apart, and does not count a missing grid', () => {
  const before = [
    record('old', ['C0010', 'C0020']),
    ...column('old', 'C0030', 'C0040'),
    gridLabel('old', '01', 'C0010'),
  ];
  const after = column('new', 'C0010', 'C0030', 'C0040', 'C0050');
  const found = difference(before, after, [change('C0030'), change('C0040', { affects: 'wording' })]);
  expect(Object.entries(found).map(([name, items]) => [name, items.flatMap(({ codes }) => codes)])).toEqual([
    ['added', ['C0050']],
    ['removed', ['C0020']],
    ['changed', ['C0030']],
    ['noted', ['C0040']],
  ]);
});

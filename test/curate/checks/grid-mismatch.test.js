import { expect, test } from 'vitest';
import { gridMismatch } from '../../../src/curate/checks/grid-mismatch.js';
import { axis, grid, messagesOf, row } from './subject.js';

const tables = [
  axis('S.99.01.01', 'C0010', 'Wert'),
  axis('S.99.01.01', 'R0010', 'Kapital'),
  axis('S.99.01.01', 'C0060', 'Wert', 2),
  axis('S.99.01.01', 'R0700', 'Rücklage', 2),
];
const cell = (code, scope = 'solo') => row('S.99.01', scope, [code], 'Posten');
const rows = [cell('C0010/R0010'), cell('C0060/R0700')];

test('passes where grid and instructions agree, or only one of them is there', () => {
  for (const drafts of [[grid('S.99.01.01'), ...tables, ...rows], [grid('S.99.01.01'), ...tables], rows]) {
    expect(messagesOf(gridMismatch, drafts)).toEqual([]);
  }
});

test('reports a cell whose row and column are in different tables', () => {
  expect(messagesOf(gridMismatch, [grid('S.99.01.01'), ...tables, ...rows, cell('C0060/R0010')])).toEqual([
    'No table of the grid has C0060/R0010.',
  ]);
});

test('does not hold a lost page against the instructions', () => {
  expect(messagesOf(gridMismatch, [grid('S.99.01.01', 'partial'), ...tables, ...rows, cell('C0010/R0020')])).toEqual(
    [],
  );
});

test('reports the codes of a grid that no instruction covers', () => {
  expect(messagesOf(gridMismatch, [grid('S.99.01.01'), ...tables, rows[0]])).toEqual([
    'No instruction covers C0060.',
    'No instruction covers R0700.',
  ]);
});

test('a grid for groups confirms a cell for groups alone', () => {
  const grids = [grid('S.99.01.01'), ...tables, grid('S.99.01.04'), axis('S.99.01.04', 'C0900', 'Gruppe'), ...rows];
  expect(messagesOf(gridMismatch, [...grids, cell('C0900', 'group')])).toEqual([]);
  expect(messagesOf(gridMismatch, [...grids, cell('C0900')])).toEqual(['No table of the grid has C0900.']);
});

test('an instruction for single undertakings does not cover the grid for groups', () => {
  const group = [grid('S.99.01.04'), axis('S.99.01.04', 'C0010', 'Wert'), axis('S.99.01.04', 'C0020', 'Art')];
  const instructions = [cell('C0010'), cell('C0020'), cell('C0010', 'group')];
  expect(messagesOf(gridMismatch, [...group, ...instructions])).toEqual(['No instruction covers C0020.']);
});

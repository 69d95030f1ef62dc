import { expect, test } from 'vitest';
import { unknownRangeCode } from '../../../src/curate/checks/unknown-range-code.js';
import { axis, messagesOf, row } from './subject.js';

const ranged = (...codes) => row('S.99.01', 'solo', codes, 'Posten', { range: 'R0010-R0030' });
const stepped = ranged('R0010', 'R0020', 'R0030');

test('reports a code that nothing prints', () => {
  expect(messagesOf(unknownRangeCode, [stepped, axis('S.99.02.01', 'R0020', 'Anderswo')])).toEqual([
    'The range R0010-R0030 resolves to R0020, which no grid or row prints.',
  ]);
});

test('reports a code outside the range', () => {
  expect(messagesOf(unknownRangeCode, [ranged('R0010', 'R0040')])).toEqual([
    'The range R0010-R0030 does not hold R0040.',
  ]);
});

test('takes a grid, another row or the catalogue underneath as evidence', () => {
  const label = axis('S.99.01.01', 'R0020', 'Mitte');
  expect(messagesOf(unknownRangeCode, [stepped, label])).toEqual([]);
  expect(messagesOf(unknownRangeCode, [stepped, row('S.99.01', 'group', ['C0010/R0020'], 'Mitte')])).toEqual([]);
  expect(messagesOf(unknownRangeCode, [stepped], { under: [label] })).toEqual([]);
});

import { expect, test } from 'vitest';
import { duplicateCode } from '../../../src/curate/checks/duplicate-code.js';
import { axis, messagesOf, row } from './subject.js';

const gross = row('S.99.01', 'solo', ['C0010/R0010', 'C0020/R0010'], 'Brutto');

test('reports both rows that give one cell different labels', () => {
  expect(messagesOf(duplicateCode, [gross, row('S.99.01', 'solo', ['C0020/R0010'], 'Netto')])).toEqual([
    'C0020/R0010 has another label at line 2.',
    'C0020/R0010 has another label at line 1.',
  ]);
});

test('reports a code with two labels in one table, but not in two', () => {
  const first = axis('S.99.01.01', 'R0010', 'Brutto');
  expect(messagesOf(duplicateCode, [first, axis('S.99.01.01', 'R0010', 'Netto')])).toHaveLength(2);
  expect(messagesOf(duplicateCode, [first, axis('S.99.01.01', 'R0010', 'Netto', 2)])).toEqual([]);
});

test.each([
  ['a key column that is repeated with its label', [{ ...gross, label: 'brutto.' }]],
  ['another scope', [{ ...gross, scope: 'group', label: 'Netto' }]],
  ['an amending act, which may reword a row twice', [{ ...gross, label: 'Netto' }, { kind: 'amendment' }]],
])('allows %s', (_, others) => {
  expect(messagesOf(duplicateCode, [gross, ...others])).toEqual([]);
});

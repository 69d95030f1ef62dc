import { expect, test } from 'vitest';
import { staleMeaningChange } from '../../../src/curate/checks/stale-meaning-change.js';
import { messagesOf, row } from './subject.js';

const rows = ['solo', 'group'].map((scope) => row('S.99.01', scope, ['C0010/R0010'], 'Land'));
const change = { template: 'S.99.01', codes: 'C0010/R0010; R0010', sides: [{ scope: 'solo' }, { scope: 'group' }] };
const faultsOf = (more) => messagesOf(staleMeaningChange, rows, { changes: [{ ...change, ...more }] });

test('passes a change that bears on a pair', () => {
  expect(faultsOf({})).toEqual([]);
});

test('reports a code that the template lacks', () => {
  expect(faultsOf({ codes: 'C0010/R0010,R0020' })).toEqual(['meaning-changes.yaml: S.99.01 has no R0020.']);
});

test('reports a change with an empty side', () => {
  expect(faultsOf({ sides: [{ scope: 'solo' }, { acts: ['gone'] }] })).toEqual([
    expect.stringContaining('fewer than two of its sides'),
  ]);
});

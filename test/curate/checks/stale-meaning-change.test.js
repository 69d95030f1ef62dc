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

test('counts a taxonomy as a side only where it has the codes', () => {
  const line = (code) => ({ code, path: [] });
  const release = (version, code) => ({
    version,
    forms: [{ template: 'S.99.01', variants: [{ tables: [{ z: [], columns: [line('C0010')], rows: [line(code)] }] }] }],
  });
  const against = (version) =>
    messagesOf(staleMeaningChange, rows, {
      changes: [{ ...change, sides: [{ acts: ['a'] }, { taxonomies: [version] }] }],
      releases: [release('1.0', 'R0010'), release('2.0', 'R0020')],
    });
  expect(against('1.0')).toEqual([]);
  expect(against('2.0')).toEqual([expect.stringContaining('fewer than two of its sides')]);
  expect(against('3.0')).toEqual(['meaning-changes.yaml: there is no taxonomy 3.0.']);
});

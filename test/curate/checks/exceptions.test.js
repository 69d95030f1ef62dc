import { expect, test } from 'vitest';
import { runChecks } from '../../../src/curate/checks/index.js';
import { withKnownFaults } from '../../../src/curate/known-faults.js';
import { row, subjectOf } from './subject.js';

const subject = subjectOf([
  row('S.99.01', 'solo', ['C0010'], 'Name', { markdown: 'Wie C0090.' }),
  row('S.99.01', 'solo', ['C0020'], 'Land', { markdown: 'Wie C0090.' }),
  row('S.99.01', 'solo', ['C0030'], 'Ort'),
]);
const exception = (entries, rule = 'dangling-reference') => ({ rule, entries, reason: 'The act has no C0090.' });

test('an exception excuses the entries that it lists and no others', () => {
  const { faults, known } = runChecks(subject, [exception(['a.de.1'])]);
  expect(known).toMatchObject([{ entry: 'a.de.1', lines: [1, 1], reason: 'The act has no C0090.' }]);
  expect(faults).toMatchObject([{ rule: 'dangling-reference', entry: 'a.de.2' }]);
});

test('an exception that excuses nothing is a fault', () => {
  const { faults } = runChecks(subject, [exception(['a.de.1', 'a.de.2', 'a.de.3']), exception(['a.de.1'], 'typo')]);
  expect(faults).toEqual([
    { rule: 'stale-exception', message: expect.stringContaining('a.de.3 does not break dangling-reference') },
    { rule: 'stale-exception', message: expect.stringContaining('there is no rule "typo"') },
  ]);
});

test('a known fault becomes a flag on a copy of its entry', () => {
  const [{ entries }] = withKnownFaults(subject.editions, [exception(['a.de.2'])]);
  expect(entries.map(({ flags }) => flags)).toEqual([
    undefined,
    [{ type: 'dangling-reference', detail: 'The act has no C0090.' }],
    undefined,
  ]);
  expect(subject.editions[0].entries[1].flags).toBeUndefined();
});

import { expect, test } from 'vitest';
import { staleCheckedLabel } from '../../../src/curate/checks/stale-checked-label.js';
import { digestOf, markOf } from '../../../src/curate/label-marks.js';
import { axis, messagesOf } from './subject.js';

const read = axis('S.99.01.01', 'R0010', 'Rückstellung vor Steuer');
const [template, mark] = markOf(read).split(' ');
// A whole template, and a single label as released folders have it.
const checked = [{ digest: digestOf([markOf(read)]) }, mark].map((record) => ({
  act: 'a',
  lang: 'de',
  taxonomies: ['1.0'],
  labels: { [template]: record },
}));
const faultsOf = (more) => messagesOf(staleCheckedLabel, [{ ...read, ...more }], { checked });
const repair = (rule, printed, repaired, changes) => ({
  label: read.label.replace(printed, repaired),
  printed: { label: read.label },
  repairs: [{ rule, printed, repaired, changes }],
});

test.each([
  ['new headings', { parents: ['Passiva'] }],
  ['other punctuation', { label: 'Rückstellung – vor Steuer' }],
  ['a repair of spelling', repair('spelling', 'Rückstellung', 'Rueckstellung')],
  ['the correction of an ending', repair('correction', 'Steuer', 'Steuern')],
])('a mark outlasts %s', (_title, more) => {
  expect(faultsOf(more)).toEqual([]);
});

test.each([
  ['other words', { label: 'Rückstellung nach Steuer' }],
  ['a correction of the meaning', repair('correction', 'vor', 'nach', 'meaning')],
  ['another code', { codes: ['R0020'] }],
])('%s void it', (_title, more) => {
  expect(faultsOf(more)).toEqual([
    expect.stringContaining('the German text of a no longer has the words that were read in S.99.01.'),
    expect.stringContaining('read in S.99.01 R0010='),
  ]);
});

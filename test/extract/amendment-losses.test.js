import { expect, it } from 'vitest';
import { buildEditions } from '../../src/curate/pipeline.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { read } from '../support/blocks.js';

const act = { id: 'sample', name: 'Sample', type: 'amending', standing: 'unknown', sources: [] };
const DELETES = 'In S.99.01, row R0010 is deleted;';
const ANNOUNCES = 'S.99.01 is amended as follows:';

it.each([
  ['a number left out', [`1. ${DELETES}`, `3. ${DELETES}`], ['Point (3) follows (1), so a point may be lost.']],
  ['a lost first point', [`1. ${ANNOUNCES}`, `(b) ${DELETES}`], ['Point (1)(b) comes first, so a point may be lost.']],
  [
    'a point without its changes',
    [`1. ${DELETES}`, `2. ${ANNOUNCES}`],
    ['Point (2) announces changes, but none follows.'],
  ],
  ['letters that start again', [`1. ${ANNOUNCES}`, `(a) ${DELETES}`, `(b) ${DELETES}`, `(a) ${DELETES}`], []],
  ['letters that run on', [`1. ${ANNOUNCES}`, `(a) ${DELETES}`, `2. ${ANNOUNCES}`, `(b) ${DELETES}`], []],
])('reports on %s', (_, lines, reasons) => {
  const [{ balance }] = buildEditions([{ act, language: loadLanguage('en'), blocks: read(lines.join('\n')).blocks }]);
  expect(balance.reports.map(({ reason }) => reason)).toEqual(reasons);
});

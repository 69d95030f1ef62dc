import { expect, test } from 'vitest';
import { staleCorrection } from '../../../src/curate/checks/stale-correction.js';
import { editionOf } from '../../support/made-up-text.js';
import { subjectOf } from './subject.js';

const source = ['S.99.01 – Muster', 'C0010|Name|Der Nahme.', 'C0020|Land|Das Land.'];
const mend = { line: 2, expect: 'Nahme', replace: 'Name', reason: 'Misread.' };
const doubt = { line: 3, expect: 'Das Land', flag: 'words-lost', reason: 'Stops short.' };

function faultsOf(builtWith, listed, name = 'sample.de') {
  const editions = [editionOf(source, { corrections: builtWith })];
  return staleCorrection(subjectOf([], { editions, corrections: new Map([[name, listed]]) })).map((f) => f.message);
}

test('passes where the entries were built with the listed corrections', () => {
  expect(faultsOf([mend, doubt], [mend, doubt])).toEqual([]);
});

test('reports a correction or flag that the entries do not show', () => {
  expect(faultsOf([], [mend, doubt])).toEqual([
    expect.stringContaining('no entry at line 2 shows the correction of "Nahme"'),
    expect.stringContaining('no entry at line 3'),
  ]);
});

test('reports an entry whose correction has been withdrawn', () => {
  expect(faultsOf([mend], [])).toEqual([expect.stringContaining('S.99.01.C0010 was changed by a correction')]);
});

test('reports corrections for a text that is not there', () => {
  expect(faultsOf([], [mend], 'other.de')).toEqual([expect.stringContaining('has no text of that act and language')]);
});

test('allows a correction that the catalogue underneath has too', () => {
  const edition = editionOf(source, { corrections: [mend] });
  expect(staleCorrection(subjectOf([], { editions: [edition], under: edition.entries }))).toEqual([]);
});

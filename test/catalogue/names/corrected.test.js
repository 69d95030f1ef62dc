import { expect, it } from 'vitest';
import { findingsOf } from '../../../src/annotate/findings.js';
import { labelBundle } from '../../../src/export/bundles.js';
import { annotate, explain, label, lookup, openCatalogue } from '../../../src/index.js';

const explained = (reference, lang) => explain(reference, { lang, official: true }).references[0];

it('never gives the name of a range to one of its rows', async () => {
  expect(label('S.25.01.21.01 R0020', 'it')).toBe('Rischio di inadempimento della controparte');
  expect(label('S.25.01.21.01 C0110/R0020', 'it')).toMatch(/^Rischio di inadempimento della controparte \| /);
  expect(label('S.25.01.22.01 R0020', 'de')).toBeUndefined();
  const catalogue = await openCatalogue();
  const ranged = catalogue
    .records({ lang: 'lv', kind: 'instruction' })
    .find(({ codes }) => codes.length > 1 && !codes[0].includes('/'));
  const { labels } = labelBundle(catalogue, { lang: 'lv', template: ranged.template });
  expect(labels[ranged.template]).not.toHaveProperty([`${ranged.act}.${ranged.scope}.${ranged.codes[1]}`]);
});

it('gives an obsolete meaning only under its act', () => {
  expect(label('S.01.01.01 R0760', 'lv')).toBeUndefined();
  expect(label('S.01.01.01 R0760', 'lv', { act: '2015-2450' })).toMatch(/pārapdrošināšana/);
});

it('never gives the name of one cell to its row', () => {
  for (const reference of ['S.23.01 R0230', 'S.23.01.04 R0230', 'S.23.01.22.01 R0440']) {
    expect(label(reference, 'de')).toMatch(/Finanz/);
    expect(label(reference, 'de')).not.toMatch(/Tier 3/);
  }
});

it('shows and counts half a name as half', async () => {
  const reference = 'S.02.01.01.01 C0010/R0010';
  expect(label(reference, 'it')).toBeUndefined();
  expect(explained(reference, 'it')).toMatchObject({
    label: 'R0010 | Valore solvibilità II',
    unnamed: ['R0010'],
    remarks: [{ type: 'crossed-out' }, { type: 'half-named' }],
  });
  const file = new TextEncoder().encode(`code\n${reference}\nS.02.01.01.01 C0010/R0030\n`);
  expect(findingsOf(await annotate(file, { lang: 'it', official: true }))).toMatchObject({
    labelled: 1,
    halfLabelled: 1,
  });
});

it('names a code by its own row where a range has it too', () => {
  expect(label('S.25.01.22.01 C0110/R0070', 'de')).toMatch(/immateriell/);
  expect(explained('S.25.01.22.01 C0110/R0070', 'de').label).toMatch(/immateriell/);
});

it('names the rows inside a range', () => {
  expect(explained('S.02.01.02.01 R0030-R0060', 'it').parts.map(({ code }) => code)).toEqual([
    'R0030',
    'R0040',
    'R0050',
    'R0060',
  ]);
});

it('says in a look-up that a match means something else than the cell, or is defined otherwise', () => {
  expect(lookup('S.01.02 C0010/R0050', { lang: 'de' }).notes.join()).toMatch(/S\.01\.02\.01 \(solo\).*something else/);
  expect(lookup('S.01.02 C0010/R0050', { lang: 'de', scope: 'branch' }).notes.join()).not.toMatch(/something else/);
  expect(label('S.01.02 C0010/R0050', 'de')).toBeUndefined();
  expect(lookup('S.02.01 R0370').notes.join()).toMatch(/defined otherwise today/);
  expect(lookup('S.02.01 C0010/R0030', { lang: 'it' }).notes).toEqual([]);
});

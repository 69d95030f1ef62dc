import { expect, test } from 'vitest';
import { cellTexts } from '../../site/form/cell-texts.js';
import { flagNotes } from '../../site/html/entry.js';
import { writeRecords } from '../../src/export/records.js';
import { annotate, openCatalogue, parseReference } from '../../src/index.js';
import { runQrt } from '../support/run-qrt.js';

const catalogue = await openCatalogue();
const solo = { lang: 'lv', scope: 'solo' };

test('a misprinted code leads to its entry, but gives no label', () => {
  const { matches, notes } = catalogue.lookup('S.23.03 C0060/R0410', solo);
  expect(matches.map(({ codes }) => codes)).toEqual([['C0060/R0110']]);
  expect(notes[0]).toBe('S.23.03 C0060/R0110 is misprinted as C0060/R0410 in the Latvian text of 2015-2450.');
  expect(catalogue.search('S.23.03 C0060/R0410', solo)[0].id).toBe(matches[0].id);
  expect(catalogue.label('S.23.03 C0060/R0410', 'lv')).toBeUndefined();
});

test('a misprint that is another real cell adds only a note to that cell', () => {
  const { matches, notes } = catalogue.lookup('S.23.03 C0020/R0120', solo);
  expect(matches.filter(({ kind }) => kind === 'instruction').map(({ codes }) => codes)).toEqual([['C0020/R0120']]);
  expect(notes[0]).toContain('S.23.03 C0030/R0120 is misprinted');
});

test('explain and annotate follow a misprinted code to the entry that a look-up gives', async () => {
  const [entry] = catalogue.lookup('S.23.03 C0060/R0410', solo).matches;
  const [named] = catalogue.explain('S.23.03 C0060/R0410', solo).references;
  expect(named.label).toBe(entry.label);
  expect(named.remarks.at(-1).message).toBe('2015-2450 misprints C0060/R0110 as C0060/R0410.');
  const file = Buffer.from('Cell;Value\nS.23.03 C0060/R0410;5\n');
  const { codes, content } = await annotate(file, { ...solo, instructions: true });
  expect(codes[0].label).toBe(entry.label);
  expect(codes[0].notes).toContain(named.remarks.at(-1).message);
  expect(Buffer.from(content).toString()).toContain(entry.text.slice(0, 40));
});

test('a cell that exists never gets the label of the entry that is misprinted under its code', () => {
  const [named] = catalogue.explain('S.22.01 C0090/R0100', { lang: 'de' }).references;
  const [{ record }] = catalogue.misprints(parseReference('S.22.01 C0090/R0100'), { lang: 'de' });
  expect(named.remarks.map(({ type }) => type)).toContain('misprint');
  expect(named.parts.map(({ id }) => id)).not.toContain(record.id);
  expect(catalogue.lookup('S.22.01 C0090/R0100', { lang: 'de' })).toMatchObject({
    matches: [],
    notes: ['S.22.01 C0090/R0010 is misprinted as C0090/R0100 in the German text of 2015-2452.'],
  });
});

test('terminal, site and export tell of a changed meaning unasked', async () => {
  const [record] = catalogue
    .records({ ...solo, template: 'S.27.01', kind: 'instruction' })
    .filter(({ codes }) => codes[0].startsWith('C0640'));
  const { stdout } = await runQrt('lookup', 'S.27.01', record.codes[0], '--lang', 'lv', '--scope', 'solo');
  expect(stdout).toContain('Printed as "sadursme – pirms riska"');
  expect(await writeRecords([record], 'csv')).toContain('Printed as ""sadursme – pirms riska""');
  expect(JSON.stringify(flagNotes(record))).toMatch(/entry.printedAs.*pirms riska.*pēc riska.*before risk mitigation/);
});

test('a form explains a corrected grid label beside the instruction', () => {
  const records = catalogue.records({ lang: 'lv', template: 'S.30.03' }).filter(({ codes }) => codes[0] === 'C0280');
  const reader = { lang: 'lv', acts: [], changes: [], wordings: {}, taxonomy: '2.8.2', variant: 'S.30.03.01' };
  const [{ text }] = cellTexts([{ records }], reader, 'C0280');
  expect(text.records.map(({ kind }) => kind)).toEqual(['instruction', 'axis']);
});

test('record, terminal and page tell of a word that a spelling list supplies', async () => {
  const printed = 'attiecībā pieņemtu';
  const record = catalogue
    .records({ ...solo, kind: 'instruction' })
    .find(({ repairs }) => repairs?.some((repair) => repair.printed === printed));
  expect(record.repairs).toContainEqual({
    rule: 'spelling',
    printed,
    repaired: 'attiecībā uz pieņemtu',
    changes: 'words',
  });
  const { stdout } = await runQrt('lookup', record.template, record.codes[0], '--lang', 'lv', '--scope', 'solo');
  expect(stdout).toContain(`Printed as "${printed}"`);
  expect(JSON.stringify(flagNotes(record))).toMatch(/entry.printedAs.*attiecībā pieņemtu/);
});

import { expect, it } from 'vitest';
import { formLabels } from '../../../src/catalogue/names/form-labels.js';
import { PrintedNames } from '../../../src/catalogue/names/printed.js';
import { TableNames } from '../../../src/catalogue/names/table-names.js';

const line = (code, ...path) => ({ code, path });
const variant = {
  code: 'S.23.01.01',
  tables: [
    {
      code: 'S.23.01.01.02',
      z: [],
      columns: [line('C0010', '#1'), line('C0020', '#1')],
      rows: [line('R0010', '#1'), line('R0020', '#1', 'R0010'), line('R0030')],
      crossedOut: { R0030: ['C0020'] },
    },
  ],
};
const acts = [{ id: 'old', type: 'base', standing: 'repealed', variants: [] }];
const base = { act: 'old', scope: null, template: variant.code, codes: [] };
const axis = (code, label, more) => ({ ...base, kind: 'axis', lang: 'lv', table: 1, codes: [code], label, ...more });
const instruction = (cells, label) => ({
  ...base,
  kind: 'instruction',
  lang: 'de',
  template: 'S.23.01',
  scope: 'solo',
  codes: cells.split(' '),
  label,
});

const reader = { lang: 'de', scope: 'solo', variant: variant.code, taxonomy: '2.0', acts, changes: [], wordings: {} };
const labelled = (records) =>
  formLabels({ title() {}, table: (table) => new TableNames(new PrintedNames(records), reader, table) }, variant);
const wordsOf = (records) =>
  Object.fromEntries(Object.entries(labelled(records).tables[0].lines).map(([key, [words]]) => [key, words]));

it('says where each name is from', () => {
  const { origins, tables } = labelled([instruction('C0010/R0010', 'Eins')]);
  expect(tables[0].lines).toEqual({ R0010: ['Eins', 0] });
  expect(origins).toEqual([{ origin: 'official', act: 'old', lang: 'de', scope: null, steps: ['older-act'] }]);
});

it('leaves a gap for a label that is changed, gone or in doubt', () => {
  const records = [
    axis('R0010', 'Cits', { inTaxonomy: { '2.0': 'changed' } }),
    axis('R0020', 'Zudis', { inTaxonomy: { '2.0': 'absent' } }),
    axis('R0030', 'Šaubīgs', { flags: [{ type: 'doubtful-label', detail: '' }] }),
    axis('C0010', 'Kopā', { inTaxonomy: { '2.0': 'same' } }),
  ];
  expect(wordsOf(records)).toEqual({ C0010: 'Kopā' });
});

it("takes from the labels of cells only what they share along a row or column, never one cell's whole name", () => {
  const records = [
    instruction('C0010/R0010', 'Kapital – gesamt'),
    instruction('C0020/R0010', 'Kapital – Klasse 1'),
    instruction('C0020/R0020', 'Agio – Klasse 1'),
    instruction('C0010/R0030', 'Quote'),
  ];
  expect(wordsOf(records)).toEqual({ R0010: 'Kapital', R0030: 'Quote', C0020: 'Klasse 1' });
});

it('names no line from an instruction for a block of cells', () => {
  expect(wordsOf([instruction('C0010/R0010 C0020/R0010 C0010/R0020 C0020/R0020', 'Dreieck')])).toEqual({});
});

it('names the headings of rows and of columns, also from a text that nests otherwise', () => {
  const records = [
    axis('C0010', 'A', { parents: ['Līmeņi'] }),
    axis('C0020', 'B', { parents: ['Līmeņi'] }),
    axis('R0010', 'Viens', { parents: ['Pamata'] }),
    axis('R0020', 'Divi', { parents: ['Pamata'] }),
  ];
  expect(wordsOf(records)).toMatchObject({ 'C#1': 'Līmeņi', 'R#1': 'Pamata' });
});

it("finds the printed table by its codes, whatever its number, and takes that table's title", () => {
  const tables = [
    { number: 1, title: 'Īstā' },
    { number: 2, title: 'Cita' },
  ];
  const records = [
    { ...base, kind: 'template', lang: 'lv', label: 'Fondi', tables },
    axis('R0010', 'Citur', { table: 2 }),
    axis('R0010', 'Viens'),
    axis('C0010', 'Kopā'),
  ];
  expect(labelled(records)).toMatchObject({
    tables: [{ title: ['Īstā', 0], lines: { R0010: ['Viens', 0] } }],
  });
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { importFile, lookup, openCatalogue } from '../../src/index.js';
import { findXbrlCodes } from '../../src/model/references/xbrl-codes.js';
import { qrt } from '../support/qrt.js';
import { sheetXml, workbookOf } from '../support/workbook.js';

const folder = mkdtempSync(join(tmpdir(), 'qrt-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const dropDown = ([place, row]) =>
  `<dataValidation type="list" sqref="${place}"><formula1>Enumerations!$A$${row}:$C$${row}</formula1></dataValidation>`;

function workbook(day, { colours, size, fern }) {
  const grid = sheetXml([
    ['S.98.01.01', 'Plants'],
    ['S.98.01.01.01 - Indoors', null, null, 's2c_dim:FL (Floor)'],
    ['Sheets (Z)'],
    ['Floor "mandatory" (Z0010)', null, null, 's2c_exp:FL - 1 (Floors)'],
    [null, null, 'Sunny', 'Shady', 'Metrics', 's2c_dim:SZ (Size)'],
    [null, null, 'C0010', 'C0020'],
    ['Colour', 'R0010', null, null, 's2md_met:ei9001 (Colour)', 's2c_SZ:x0 (Any)'],
    ['Palms', 'R0020', null, null, 's2md_met:ii9002 (Count)', `s2c_SZ:${size} (Tall)`],
    [fern, 'R0030', null, null, 's2md_met:ii9003 (Count)'],
    [null, 's2c_dim:LI (Light)', 's2c_LI:x1 (Sun)', 's2c_LI:x2 (Shade)'],
  ]);
  const dropDowns = Object.entries({ B3: 1, B4: 2, C7: 3 }).map(dropDown).join('');
  const file = join(folder, 'plants.xlsx');
  const sheets = {
    Contents: [
      [`Plants, ${day}`],
      [null, null, 'Annual, solo'],
      ['Code', 'Title', 'ars'],
      ['S.98.01.01.01', 'In', 'x'],
    ],
    'S.98.01.01': grid.replace('</worksheet>', () => `<dataValidations>${dropDowns}</dataValidations></worksheet>`),
    Enumerations: [
      ['Z Axis: (Z0001): s2c_dim:PL (Place (roofed)) s2c_PL:x7 (Office)'],
      ['s2c_FL:x1 (Ground)'],
      colours,
    ],
    'CIC Tables': [
      ['Third position', 'Category', 'F'],
      [null, null, 'Trees'],
      [null, null, 7],
      [null, null, 'Oaks'],
    ],
  };
  writeFileSync(file, workbookOf(sheets));
  return file;
}

describe('two imported workbooks', async () => {
  const labels = join(folder, 'labels');
  const [green, red] = ['s2c_CO:x1 (Green (dark))', 's2c_CO:x2 (Red)'];
  await importFile(workbook('2040-05-01', { colours: [green, red], size: 'x1', fern: 'Tree ferns' }), { labels });
  await importFile(workbook('2041-05-01', { colours: [green], size: 'x2', fern: 'Tree-Ferns.' }), { labels });
  const catalogue = await openCatalogue({ labels });
  const cell = (codes) => catalogue.lookup(`S.98.01 ${codes}`).cells[0];

  it('give a cell the data point of its table, column and row, without defaults', () => {
    const ofColumn = { 's2c_dim:PL': 's2c_PL:x7', 's2c_dim:LI': 's2c_LI:x2' };
    expect(cell('C0020/R0010').dimensions).toEqual(ofColumn);
    expect(cell('C0020/R0020')).toMatchObject({
      metric: 's2md_met:ii9002',
      dimensions: { ...ofColumn, 's2c_dim:SZ': 's2c_SZ:x1' },
    });
    expect(catalogue.forms.tables('S.98.01', '2040-05-01')[0].open).toMatchObject([
      { code: 'Z0010', dimension: 's2c_dim:FL' },
    ]);
  });

  it.each([
    ['C0020/R0010', ['s2c_CO:x1', 's2c_CO:x2']],
    ['Z0010', ['s2c_FL:x1']],
    ['C0010/R0020', undefined],
  ])('give %s the values %j', (codes, values) => {
    expect(cell(codes).values?.map(({ code }) => code)).toEqual(values);
  });

  it.each([
    ['R0010', 'changed', ['values']],
    ['R0020', 'changed', ['dataPoint']],
    ['R0030', 'kept', []],
  ])('say that %s is %s in %j', (row, change, aspects) => {
    expect(cell(`C0010/${row}`).next).toMatchObject({ change, aspects });
  });

  it('name values and CIC codes', () => {
    expect(['s2c_CO:x1', 'CIC F7'].map((code) => catalogue.label(code, 'en'))).toEqual(['Green (dark)', 'Oaks']);
  });

  it.each([
    ['S2MD_MET:II9002', 'R0020'],
    ['[s2c_co:X1]', 'R0010'],
    ['s2c_SZ:x2', 'R0020'],
  ])('lead from %s to its cells', (code, row) => {
    const { cells, miss } = catalogue.lookup(code, { taxonomy: '2041-05-01' });
    expect(cells).toMatchObject(['C0010', 'C0020'].map((column) => ({ taxonomy: '2041-05-01', column, row })));
    expect(miss).toBeUndefined();
  });

  it('lead from a dropped value to where it was', () => {
    const { cells, notes } = catalogue.lookup('s2c_CO:x2', { taxonomy: '2041-05-01' });
    expect(cells[0].taxonomy).toBe('2040-05-01');
    expect(notes).toEqual(['The forms of taxonomy 2041-05-01 have no s2c_CO:x2. It is in taxonomy 2040-05-01.']);
    expect(catalogue.lookup('s2c_CO:x3').miss.message).toBe('No form in the catalogue has s2c_CO:x3.');
  });
});

it('the options of a repealed act are flagged at the record, and the command prints those of the form', () => {
  const [record] = lookup('S.01.02.01 R0040', { lang: 'lv' }).matches;
  expect(record.flags.at(-1).detail).toMatch(/3 options .* repealed .* 2\.8\.2 has 5 values/);
  expect(qrt('lookup', 'S.01.02.01 R0040', '--lang', 'lv').stdout.match(/^ +s2c_SE:x\d+/gm)).toHaveLength(5);
});

it('metrics and values are found in a text, without the full stop after them', () => {
  const found = findXbrlCodes('s2md_met:mi251 = [s2c_ga:de], s2c_dim:VG, s2c_LA:LV or s2c_NC:C.20.41.');
  expect(found.map(({ number }) => number)).toEqual(['s2md_met:mi251', 's2c_GA:DE', 's2c_LA:lv', 's2c_NC:C.20.41']);
});

// Real reports come back labelled, with their cells intact.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readExcel from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { qrt } from '../support/qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { partsOf } from '../support/workbook.js';

const report = (name) => `../shared/outside/report-${name}`;
const isRow = ([code]) => /^R\d{4}$/.test(code);

it('asks for the template of the balance sheets, which do not name it', () => {
  for (const name of ['balance-sheets.csv', 'balance-sheets.xlsx']) {
    const { status, stderr } = qrt('annotate', report(name), '--lang', 'it');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--template S.02.01')]);
  }
});

it.each([
  ['it', 'Obbligazioni'],
  ['de', 'Anleihen'],
  ['lv', 'Obligācijas'],
])('labels every row of the CSV balance sheets in %s', (lang, bonds) => {
  const before = parse(readFileSync(report('balance-sheets.csv')));
  const after = parse(qrt('annotate', report('balance-sheets.csv'), '--lang', lang, '--template', 'S.02.01').stdout);
  const own = after.filter(([first]) => !first.startsWith('Label ('));
  expect(own.map((row) => row.slice(0, -1))).toEqual(before);
  expect(own.filter((row) => isRow(row) && row.at(-1))).toHaveLength(72);
  expect(own.find(([code]) => code === 'R0130').at(-1)).toBe(bonds);
});

it('labels every code of a header', () => {
  const [header, labels, ...rest] = parse(qrt('annotate', report('codes-in-header.csv'), '--lang', 'it').stdout);
  expect([header, ...rest]).toEqual(parse(readFileSync(report('codes-in-header.csv'))));
  expect(labels.slice(2).filter(Boolean)).toHaveLength(80);
  expect(labels[header.indexOf('S.02.01.02.01,R0030,C0010')]).toBe('Attività immateriali');
});

it('labels every row of the workbook, and keeps the XML of each cell', async () => {
  const [input, out] = [report('balance-sheets.xlsx'), join(scratch(), 'out.xlsx')];
  expect(qrt('annotate', input, '--lang', 'it', '--template', 'S.02.01.02', '--out', out).status).toBe(0);
  const [before, after] = [input, out].map((file) => partsOf(readFileSync(file)));
  const cells = (parts) => parts['xl/worksheets/sheet1.xml'].match(/<c [^>]*?(?:\/>|>.*?<\/c>)/g);
  expect(cells(before).filter((cell) => cell.includes('<f')).length).toBeGreaterThan(0);
  const isAdded = (cell) => cell.includes('inlineStr');
  const addresses = new Set(
    cells(after)
      .filter(isAdded)
      .map((cell) => cell.split('"')[1]),
  );
  const isFilled = (cell) => cell.endsWith('/>') && addresses.has(cell.split('"')[1]);
  expect(cells(after).filter((cell) => !isAdded(cell))).toEqual(cells(before).filter((cell) => !isFilled(cell)));
  for (const part of ['styles', 'sharedStrings', 'calcChain'])
    expect(after[`xl/${part}.xml`]).toBe(before[`xl/${part}.xml`]);

  const [{ data }] = await readExcel(out);
  const column = data[0].indexOf('Label (it, 2023-895)');
  expect(data.filter((row) => isRow(row) && row[column])).toHaveLength(80);
  expect(data.find(([code]) => code === 'R0030')[column]).toBe('Attività immateriali');
});

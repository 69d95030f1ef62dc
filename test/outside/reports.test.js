// Real reports come back labelled, with their cells intact.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readExcel from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { annotate } from '../../src/index.js';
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
  const column = data[0].findIndex((heading) => String(heading).startsWith('Label (it, 2023-895'));
  expect(data.filter((row) => isRow(row) && row[column])).toHaveLength(80);
  expect(data.find(([code]) => code === 'R0030')[column]).toBe('Attività immateriali');
});

it('labels or reports every reference of the validation rules', async () => {
  const input = report('validation-rules.xlsx');
  const { content } = await annotate(readFileSync(input), { lang: 'lv' });
  const [[{ data: before }], [{ data: after }, { data: list }]] = await Promise.all(
    [input, Buffer.from(content)].map((file) => readExcel(file)),
  );
  const listed = list.slice(1).filter(([, cell]) => cell);
  expect(listed.filter(([, , , label, , notes]) => !label && !notes)).toEqual([]);

  // Counted here by a pattern of its own: each code of a cell is in as many of the listed references of that cell.
  const codesIn = (text) =>
    [...String(text ?? '').matchAll(/(?<![a-z])([rc])(\d{3,4})(?!\d)/gi)].map(
      ([, axis, number]) => axis.toUpperCase() + number.padStart(4, '0'),
    );
  const missing = [];
  let count = 0;
  for (const [row, cells] of before.entries()) {
    for (const [column, text] of cells.entries()) {
      const address = String.fromCharCode(65 + column) + (row + 1);
      const found = listed.flatMap(([, cell, reference]) => (cell === address ? codesIn(reference) : []));
      for (const code of codesIn(text)) {
        count++;
        if (found.includes(code)) found.splice(found.indexOf(code), 1);
        else missing.push(`${address} ${code}`);
      }
    }
  }
  expect(count).toBeGreaterThan(4000);
  expect(missing).toEqual([]);

  expect(after.map((row) => row.slice(0, before[0].length))).toEqual(before);
  const rule = after.find(([id]) => id === 'S.05.01_253').join(' ');
  expect(rule).toMatch(/\{S\.05\.01\.01\.02,r1600,c0300\} ⟦[^?]/);
  expect(rule).toContain('{T2D,r070,c010} ⟦?⟧');
});

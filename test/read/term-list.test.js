import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { toXlsx } from '../../src/formats/xlsx/write.js';
import { readTermList } from '../../src/read/term-list.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

const TERMS = ['Überschussfonds', 'Dividenden, Ausschüttungen'];

function saved(name, content) {
  const file = join(scratch(), name);
  writeFileSync(file, content);
  return file;
}

it.each([
  ['plain lines', 'terms.txt', `${TERMS.join('\n\n')}\n`],
  ['UTF-16 with CRLF', 'terms.txt', Buffer.from(`\uFEFF${TERMS.join('\r\n')}`, 'utf16le')],
  ['Windows-1252', 'terms.txt', Buffer.from(TERMS.join('\n'), 'latin1')],
  ['further columns after tabs', 'terms.tsv', TERMS.map((term) => ` ${term}\tnote`).join('\n')],
  ['CSV with an empty first column', 'terms.csv', TERMS.map((term) => `;${term};note`).join('\n')],
  ['one quoted column', 'terms.csv', TERMS.map((term) => `"${term}"`).join('\n')],
  ['one column with bare commas', 'terms.csv', TERMS.join('\n')],
])('reads %s', (_, name, content) => {
  expect(readTermList(saved(name, content))).toEqual(TERMS);
});

it('reads a workbook', async () => {
  const workbook = await toXlsx([{ name: 'Terms', rows: TERMS.map((term) => [term, 'note']) }]);
  expect(readTermList(saved('terms.xlsx', workbook))).toEqual(TERMS);
});

it('names the file that it cannot use', () => {
  expect(() => readTermList(saved('blank.txt', '\n \n'))).toThrow(/blank\.txt holds no terms/);
  expect(() => readTermList(join(scratch(), 'gone.txt'))).toThrow(/gone\.txt does not exist/);
  expect(() => readTermList(scratch())).toThrow(/is a folder/);
});

it('translates a list into a table with a row for each miss, and exits 1', async () => {
  const file = saved('terms.txt', 'Code der Verwahrstelle\n=Xylophon');
  const { status, stdout } = await runQrt('translate', '--file', file, '--to', 'et', '--csv');
  expect(stdout).toContain(
    'Code der Verwahrstelle,de,et,Code der Verwahrstelle,Kontohalduri kood,exact,parallel,S.06.02',
  );
  expect(stdout).toMatch(/^"?'=Xylophon"?,,,,,none,/m);
  expect(status).toBe(1);
});

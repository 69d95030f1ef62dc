import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { namesFor } from '../../src/filing/names.js';
import { filingWorkbook } from '../../src/filing/workbook.js';
import { shippedCatalogue } from '../../src/open/open.js';
import { interfaceIn } from '../../src/platform/locales.js';
import { fact, factsOf, open, xmlOf } from './sample.js';

const sheetsOf = async (bytes) =>
  Object.fromEntries((await readWorkbook(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, data]));
const workbookOf = async (facts) => sheetsOf(await (await open(xmlOf(facts))).toXlsx('en'));
const rowsAt = (rows, code) => rows.filter((row) => row[1] === code).map((row) => row.slice(2));

it('has numbers and dates as such, list values by name and code, and filed text as text', async () => {
  const sheets = await workbookOf([
    fact('S.01.02.01.01', 'C0010/R0010', '=1+1'),
    fact('S.01.02.01.01', 'C0010/R0090', '2026-12-31'),
    fact('S.01.02.01.01', 'C0010/R0110', 's2c_CU:EUR'),
    fact('S.02.01.01.01', 'C0010/R0030', '1234.5'),
    fact('S.02.01.01.01', 'C0010/R0040', '12345678901234567.89'),
    ...['1', '2'].map((value) => fact('S.02.01.01.01', 'C0010/R0050', value)),
  ]);
  const first = (sheet, codes) => codes.map((code) => rowsAt(sheets[sheet], code)[0][0]);
  expect(first('S.01.02.01', ['R0010', 'R0090', 'R0110'])).toEqual([
    '=1+1',
    new Date('2026-12-31'),
    expect.stringMatching(/^Euro.*\(s2c_CU:EUR\)$/),
  ]);
  expect(first('S.02.01.01', ['R0030', 'R0040', 'R0050'])).toEqual([1234.5, '12345678901234567.89', '1 ≠ 2']);
  expect(sheets['S.02.01.01'].find((row) => row[1] === 'R0030')[0]).toMatch(/^Intangible assets/);
  expect(sheets.Findings).toHaveLength(2);
});

it('repeats a table for each Z choice, and a column for each currency', async () => {
  const sheets = await workbookOf(
    [0, 1].flatMap((nth) => [
      fact('S.19.01.01.01', 'C0010/R0110', `${nth + 1}`, nth),
      fact('S.02.02.01.02', 'C0050/R0110', `${nth + 3}`, nth),
    ]),
  );
  expect(rowsAt(sheets['S.19.01.01'], 'R0110').map(([value]) => value)).toEqual([1, 2]);
  expect(new Set(rowsAt(sheets['S.19.01.01'], 'Z0010').map(([value]) => value)).size).toBe(2);
  expect(rowsAt(sheets['S.02.02.01'], 'R0110')).toEqual([[3, 4]]);
});

it('goes on in another sheet with a list that is too long, under the same head', async () => {
  const filing = await open(xmlOf([0, 1, 2, 3, 4].flatMap((nth) => factsOf('S.06.02.01.02', nth))));
  const bytes = filingWorkbook(
    filing,
    namesFor(shippedCatalogue(), filing, 'en'),
    await filing.report('en'),
    interfaceIn('en'),
    3,
  );
  const lists = Object.entries(await sheetsOf(bytes)).filter(([name]) => name.startsWith('S.06.02.01'));
  expect(lists.map(([, rows]) => rows.slice(4).map(([key]) => key))).toEqual([
    ['C0040', 'UI-0', 'UI-1', 'UI-2'],
    ['C0040', 'UI-3', 'UI-4'],
  ]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readExcel from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { toCsv } from '../../src/formats/csv/write.js';
import { readTables } from '../../src/formats/spreadsheet.js';
import { toXlsx } from '../../src/formats/xlsx/write.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { partsOf } from '../support/workbook.js';

describe('toCsv', () => {
  it('writes what Excel opens, whatever its separator', () => {
    expect(toCsv([['0010', 'ā;b', 'a\n"b"', '']])).toBe('\uFEFF0010,"ā;b","a\n""b""",\r\n');
  });

  it.each(['=1+1', '+1', '-1', '@a', ' =1', '\tx', '＝1'])('keeps %j from becoming a formula', (text) => {
    expect(parse(toCsv([[text]]), { bom: true })).toEqual([[`'${text}`]]);
  });
});

describe('toXlsx', () => {
  it('stores every cell as text', async () => {
    const rows = [
      ['code', 'text'],
      ['0010', '=1+1'],
      ['2025-12-31', '<ā> & "b"\nc'],
    ];
    const bytes = await toXlsx([{ name: 'One', rows }]);
    expect(await readExcel(Buffer.from(bytes))).toEqual([{ sheet: 'One', data: rows }]);
    expect(partsOf(bytes)['xl/worksheets/sheet1.xml']).not.toContain('<f');
  });

  it('streams numbers and links, under frozen heads with a filter', async () => {
    function* rows() {
      yield ['Key', 'Value', 'Source'];
      for (let at = 1; at <= 1500; at++)
        yield [`R${at}`, { number: at / 2, format: '#,##0.00' }, { text: 'Act', link: 'https://example.org/?a&b' }];
    }
    const bytes = toXlsx([
      { name: 'S/1', rows: rows() },
      { name: 's:1', rows: [[7]], heads: 0 },
    ]);
    const [first, second] = await readExcel(Buffer.from(bytes));
    expect([first.sheet, first.data.length, first.data.at(-1)]).toEqual(['S 1', 1501, ['R1500', 750, 'Act']]);
    expect(second).toEqual({ sheet: 's 1 (2)', data: [[7]] });
    const parts = partsOf(bytes);
    expect(parts['xl/worksheets/sheet1.xml']).toMatch(/ySplit="1".*<autoFilter ref="A1:C1501"\/>.*<hyperlink ref="C2"/);
    expect(parts['xl/worksheets/_rels/sheet1.xml.rels']).toContain('Target="https://example.org/?a&amp;b"');
  });

  it('keeps within what a cell can hold', async () => {
    const bytes = await toXlsx([{ name: 'One', rows: [['a\u0001b', '_x0041_', 'x'.repeat(40_000)]] }]);
    const [control, escaped, long] = readTables(bytes, { name: 'One' })[0].rows[0];
    expect([control, escaped, long.length, long.slice(-3)]).toEqual(['ab', '_x0041_', 32_767, '[…]']);
  });
});

describe('qrt export', () => {
  const FILTER = ['--act', '2023-895', '--lang', 'it', '--template', 'S.02.01', '--kind', 'instruction'];
  const exported = async (format) => (await runQrt('export', '--format', format, ...FILTER)).stdout;

  it('writes the same records in each format', async () => {
    const records = JSON.parse(await exported('json'));
    expect(new Set(records.map(({ act, lang, template, kind }) => [act, lang, template, kind].join()))).toEqual(
      new Set(['2023-895,it,S.02.01,instruction']),
    );
    expect(
      (await exported('jsonl'))
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual(records);

    const expected = records.map(({ id, label, text, codes }) => ({ id, label, text, codes: codes.join(' ') }));
    expect(parse(await exported('csv'), { bom: true, columns: true })).toMatchObject(expected);

    const out = join(scratch(), 'records.xlsx');
    await runQrt('export', ...FILTER, '--out', out);
    const [header, ...rows] = (await readExcel(readFileSync(out)))[0].data;
    expect(rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at] ?? ''])))).toMatchObject(
      expected,
    );
  });

  it('writes a filtered label bundle', async () => {
    const bundle = JSON.parse(await exported('labels'));
    expect(Object.keys(bundle.labels)).toEqual(['S.02.01']);
    expect(JSON.parse(await exported('i18next'))).toEqual(bundle.labels);
  });

  it.each([
    [['--format', 'labels'], 'Add --lang'],
    [['--format', 'tmx', '--from', 'de'], 'Add --from and --to'],
    [['--format', 'glossary-csv', '--lang', 'de'], 'in place of --lang'],
    [['--format', 'csv', '--from', 'de', '--to', 'it'], 'are for tmx'],
    [['--format', 'tmx', '--from', 'it', '--to', 'et', '--kind', 'recital'], 'none has an equivalent'],
    [['--lang', 'xx'], 'no language "xx"'],
    [['--format', 'pdf'], 'Allowed choices'],
  ])('refuses %j', async (args, cause) => {
    expect(await runQrt('export', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

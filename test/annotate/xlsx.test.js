import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import readExcel from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { readTables } from '../../src/formats/spreadsheet.js';
import { openWorkbook } from '../../src/formats/xlsx/workbook.js';
import { MAIN, partsOf, sheetXml, workbookOf } from '../support/workbook.js';
import { labelled } from './catalogue.js';

/** Read by another library than ours. */
const sheetsOf = async (bytes) =>
  Object.fromEntries((await readExcel(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, data]));

const CELLS = [
  '<c r="A1" t="s"><v>0</v></c>',
  '<c r="A2" s="1" t="s"><v>1</v></c><c r="B2"><v>0.10000000000000001</v></c>',
  '<c r="A3" t="s"><v>2</v></c><c r="B3"><f>B2*2</f><v>0.2</v></c><c r="C3"><f>B3</f></c>',
];
const TAIL = '<mergeCells count="1"><mergeCell ref="A1:D1"/></mergeCells><pageMargins left="1"/></worksheet>';
const FORM = `<worksheet xmlns="${MAIN}"><dimension ref="A1:D3"/><cols><col min="3" max="16384" hidden="1"/></cols><sheetData><row r="1">${CELLS[0]}</row><row r="2" ht="30" spans="1:2">${CELLS[1]}<c r="E2" s="1"/><c r="G2" s="1"/></row><row r="3">${CELLS[2]}</row></sheetData>${TAIL}`;
const form = workbookOf(
  { 'S.02.01': FORM, Notes: [['Nothing to label']] },
  {
    strings: ['<t>A &amp; B_x000D_</t>', '<r><t>R00</t></r><r><t>30</t></r><rPh><t>x</t></rPh>', '<t>R0050</t>'],
    formats: '<xf/><xf fillId="2"><alignment indent="3"/></xf>',
    more: { 'xl/media/image1.png': 'picture' },
  },
);

describe('reading', () => {
  it('gives texts, indents, fills and merges', () => {
    const workbook = openWorkbook(form);
    const sheet = workbook.readSheet(workbook.sheets[0]);
    expect(sheet.cells.map(({ text }) => text)).toEqual(['A & B\r', 'R0030', '0.10000000000000001', 'R0050', '0.2']);
    expect(sheet.cells[1]).toMatchObject({ row: 1, column: 0, indent: 3, fill: 2 });
    expect(sheet).toMatchObject({ merges: [{ top: 0, left: 0, bottom: 0, right: 3 }], width: 3, height: 3 });
  });

  it('gives rows with their gaps', () => {
    const bytes = workbookOf({ Terms: [[null, 'a'], [], [1]] });
    expect(readTables(bytes, { name: 'x' })).toEqual([{ name: 'Terms', rows: [['', 'a'], [], ['1']] }]);
  });

  it.each([
    ['an old or locked file', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 1]), /old \.xls file or has a password/],
    ['a file cut short', form.subarray(0, 400), /damaged or cut short/],
    ['another kind of zip', workbookOf({}, { more: { '_rels/.rels': '<Relationships/>' } }), /no xlsx workbook/],
    ['broken XML', workbookOf({ A: FORM.slice(0, 300) }), /its XML/],
    [
      'rows out of order',
      workbookOf({ A: sheetXml([[1], [2]]).replace('row r="1"', 'row r="9"') }),
      /row 2 .* after row 9/,
    ],
    ['a declared entity', workbookOf({ A: `<!DOCTYPE x [<!ENTITY a "b">]>${FORM}` }), /malformed at "<!DOCTYPE/],
  ])('refuses %s', async (_, bytes, message) => {
    await expect(labelled(bytes)).rejects.toMatchObject({
      code: 'bad-workbook',
      message: expect.stringMatching(message),
    });
  });

  it('refuses a workbook that unpacks to too much, before unpacking it', () => {
    const bytes = Buffer.from(zipSync({ part: [new Uint8Array(1), { level: 0 }] }));
    const sizeInDirectory = bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24;
    bytes.writeUInt32LE(600_000_000, sizeInDirectory);
    expect(() => openWorkbook(bytes)).toThrow(/unpacks to more than 500 MB/);
  });

  it('refuses more text than the limit, though one string is all that is stored', async () => {
    const xml = `<worksheet><sheetData><row>${'<c t="s"><v>0</v></c>'.repeat(4000)}</row></sheetData></worksheet>`;
    const bytes = workbookOf({ A: xml }, { strings: [`<t>${'a'.repeat(30_000)}</t>`] });
    await expect(labelled(bytes)).rejects.toThrow(/More than 100,000,000 characters/);
  });

  it('throws nothing but its own error, whatever is cut out of a sheet', async () => {
    const xml = sheetXml([['S.02.01'], ['R0030', 1], ['R0040', 2]]).replace('</worksheet>', TAIL);
    const property = fc.asyncProperty(fc.nat(xml.length), fc.nat(20), async (start, length) => {
      const bytes = workbookOf({ A: xml.slice(0, start) + xml.slice(start + length) });
      await labelled(bytes).catch((error) => expect(error.name).toBe('QrtError'));
    });
    await fc.assert(property, { seed: 6, numRuns: 200 });
  });
});

describe('labelling', () => {
  it('changes only the labelled sheet and the lists of sheets', async () => {
    const [before, after] = [partsOf(form), partsOf((await labelled(form)).content)];
    expect(Object.keys(after).filter((path) => after[path] !== before[path])).toEqual([
      '[Content_Types].xml',
      'xl/workbook.xml',
      'xl/_rels/workbook.xml.rels',
      'xl/worksheets/sheet1.xml',
      'xl/worksheets/sheet3.xml',
    ]);
    expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(before)));
    const sheet = after['xl/worksheets/sheet1.xml'];
    for (const kept of [...CELLS, TAIL, '<row r="2" ht="30">', '<c r="G2" s="1"/>']) expect(sheet).toContain(kept);
  });

  it('puts text right of every value, formula and merge, in a column that shows', async () => {
    const { content } = await labelled(form);
    const sheet = partsOf(content)['xl/worksheets/sheet1.xml'];
    expect((await sheetsOf(content))['S.02.01'].map((row) => row[4])).toEqual([
      'Label (it, new)',
      'Brevetti',
      '=1+1 & <più>',
    ]);
    expect(sheet.match(/<c r="[A-Z]2"/g)).toEqual(['<c r="A2"', '<c r="B2"', '<c r="E2"', '<c r="G2"']);
    expect(sheet.match(/<f>/g)).toHaveLength(2);
    expect(sheet).toContain('<dimension ref="A1:E3"/>');
    expect(sheet).toMatch(
      /min="3" max="4" hidden="1"\/><col min="5" max="5" width[^>]*><col min="6" max="16384" hidden/,
    );
  });

  it("puts a header's labels below the table, takes each sheet's template from its name, and lists all codes", async () => {
    const sheets = await sheetsOf(
      (
        await labelled(
          workbookOf({
            'S_05_01_02 (EUR)': [
              ['line', 'C0010', 'C0020'],
              ['x', 1, 2],
            ],
            s0201: [
              ['R0030', 3],
              ['R0999', 4],
            ],
            Other: [['R0030']],
          }),
        )
      ).content,
    );
    expect(sheets['S_05_01_02 (EUR)'].at(-1)).toEqual(['Label (it, new), row 1', 'Salute', 'Auto']);
    expect(sheets.Other).toEqual([['R0030']]);
    expect(sheets['Labels (it)'].slice(3, 6)).toEqual([
      ['s0201', 'A1', 'S.02.01 R0030', 'Brevetti', 'new', null],
      ['s0201', 'A2', 'S.02.01 R0999', null, null, expect.stringContaining('No text in the catalogue')],
      ['Other', 'A1', 'R0030', null, null, expect.stringContaining('names no template')],
    ]);
  });

  it('keeps the prefix of a writer that uses one and leaves addresses out', async () => {
    const xml = `<x:worksheet xmlns:x="${MAIN}"><x:sheetData><x:row/><x:row><x:c/><x:c t="inlineStr"><x:is><x:t>R0030</x:t></x:is></x:c></x:row></x:sheetData></x:worksheet>`;
    const { content } = await labelled(workbookOf({ 'S.02.01': xml }));
    expect(partsOf(content)['xl/worksheets/sheet1.xml']).toContain('</x:c><x:c r="C2" t="inlineStr"><x:is><x:t ');
  });

  it('reads a zip whose names have backslashes', async () => {
    const parts = Object.entries(unzipSync(workbookOf({ 'S.02.01': [['R0030', 1]] })));
    const bytes = zipSync(Object.fromEntries(parts.map(([name, part]) => [name.replaceAll('/', '\\'), part])));
    expect((await sheetsOf((await labelled(bytes)).content))['S.02.01']).toEqual([['R0030', 1, 'Brevetti']]);
  });

  it('passes by a title and a footnote that are merged across all columns', async () => {
    const merges = '<mergeCells><mergeCell ref="A1:XFD1"/><mergeCell ref="A3:XFD3"/></mergeCells></worksheet>';
    const xml = sheetXml([['Title'], ['R0030', 1], ['Footnote']]).replace('</worksheet>', merges);
    expect((await sheetsOf((await labelled(workbookOf({ 'S.02.01': xml }))).content))['S.02.01']).toEqual([
      ['Title', null, null],
      ['R0030', 1, 'Brevetti'],
      ['Footnote', null, null],
    ]);
  });

  it("keeps clear of an array formula's range", async () => {
    const rows = [
      ['Code', 'C0010'],
      ['R0030', 1],
    ];
    const xml = sheetXml(rows).replace('<v>1</v>', '<f t="array" ref="B2:D5">X1:Z4</f><v>1</v>');
    const sheet = partsOf((await labelled(workbookOf({ 'S.02.01': xml }))).content)['xl/worksheets/sheet1.xml'];
    expect(sheet.match(/(?<=<c r=")\w+(?=" t="inlineStr"><is><t xml)/g)).toEqual(['E1', 'E2', 'A7', 'B7']);
  });

  it('keeps every row of a sheet that is read in pieces', async () => {
    const rows = Array.from({ length: 4000 }, (_, row) => [row % 2 ? 'R0030' : 'ā', row]);
    expect((await sheetsOf((await labelled(workbookOf({ 'S.02.01': rows }))).content))['S.02.01']).toEqual(
      rows.map((row, at) => [...row, at % 2 ? 'Brevetti' : null]),
    );
  });

  it('labels a labelled workbook again in another language', async () => {
    const first = await labelled(workbookOf({ 'S.02.01': [['R0030', 1]] }));
    const sheets = await sheetsOf((await labelled(first.content, { lang: 'lv' })).content);
    expect(Object.keys(sheets)).toEqual(['S.02.01', 'Labels (it)', 'Labels (lv)']);
    expect(sheets['S.02.01']).toEqual([['R0030', 1, 'Brevetti', 'Patenti']]);
  });
});

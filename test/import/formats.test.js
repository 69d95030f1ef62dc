import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { importFile } from '../../src/index.js';
import { readEditions } from '../../src/store/index.js';
import { inCodePage } from '../support/encodings.js';
import { importText } from '../support/importing.js';
import { scratch } from '../support/small-catalogue.js';

const fixture = (name) => readFileSync(`test/fixtures/import/${name}`, 'utf8');
const wording = ({ entries }) => entries.map(({ source: _source, ...entry }) => entry);

test('an act gives the same entries as HTML, as HTML on one line, and printed and read by pdftotext', async () => {
  const html = await importText(fixture('plants.html'));
  const oneLine = await importText(fixture('plants.html').replaceAll('\n', ' '));
  const aligned = await importText(fixture('plants.txt'));
  expect(html.entries.find(({ id }) => id.endsWith('01.C0010'))).toMatchObject({
    label: 'Near a window or skylight',
    parents: ['Plants that are kept indoors'],
  });
  expect(html.entries.find(({ range }) => range).codes).toContain('C0020/R0021');
  expect(html.entries.find(({ options }) => options).options).toHaveLength(2);
  expect(wording(oneLine)).toEqual(wording(html));
  expect(wording(aligned)).toEqual(wording(html));
  expect([html.format, aligned.format]).toEqual(['html', 'aligned-text']);
  for (const { balance } of [html, oneLine, aligned]) {
    const furniture = Object.values(balance.furniture).reduce((sum, count) => sum + count);
    expect([balance.unaccounted, balance.inEntries + furniture]).toEqual([0, balance.lines]);
  }
  expect(aligned.balance.furniture['page-header']).toBe(6);
});

describe.each([
  [
    'de',
    'windows-1252',
    'S.99.01 – Büropflanzen\nC0010 bis C0020\tGrünpflanzen\tDie Zahl der Töpfe, die für „Büros“ bestimmt ist und von Hand gegossen wird.',
  ],
  [
    'lv',
    'windows-1257',
    'S.99.01 – Augi\nC0010 līdz C0020\tZaļie augi\tPodu skaits, kas ir birojā un ko laista ar roku vai kā citādi.',
  ],
])('a text in %s', (lang, codePage, text) => {
  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${text.replace('\n', '\r\n')}\r\n`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [codePage, inCodePage(text, codePage)],
    ['decomposed accents', Buffer.from(text.normalize('NFD'))],
    ['non-breaking spaces', Buffer.from(text.replaceAll(' ', '\u00A0'))],
  ])('with %s gives the entries of the clean file', async (_, bytes) => {
    const [clean, saved] = [await importText(text), await importText(bytes)];
    expect(clean.lang).toBe(lang);
    expect(saved.entries).toEqual(clean.entries);
    expect(saved.act).toEqual(clean.act);
  });
});

describe('a workbook', () => {
  async function importSheets(sheets) {
    const labels = scratch();
    const cellOf = (cell) => (typeof cell === 'string' ? { value: cell } : cell);
    const data = Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(cellOf)) }));
    writeFileSync(join(labels, 'book'), await writeXlsx(data).toBuffer());
    const result = await importFile(join(labels, 'book'), { labels });
    return { ...result, entries: readEditions(labels)[0].entries };
  }
  const paths = (entries) =>
    entries
      .slice(1)
      .map(({ table, codes, parents = [], label }) => `${table} ${codes} ${[...parents, label].join(' > ')}`);

  test('gives tables, keys and parents from merged cells, without the annotations', async () => {
    const { act, entries, balance, warnings } = await importSheets({
      Contents: [['Plants, 2031-02-03']],
      'S.99.01.01': [
        ['Draft for comment'],
        ['S.99.01.01', 'Office plants'],
        [null],
        ['S.99.01.01.01 - Counts'],
        ['Sheets (Z)'],
        ['Floor "mandatory" (Z0010)', null, null, 's2c_exp:FL (Floors)'],
        [null, null, null, { value: 'Indoors', columnSpan: 2 }, null, 'Metrics'],
        [null, null, null, 'Sunny', 'Shady'],
        [null, null, null, 'C0010', 'C0020'],
        [{ value: 'Ferns', rowSpan: 2 }, null, 'R0010', null, null, 's2md_met:ii1 (Count)'],
        [null, 'of which: wilted', 'ER0011'],
        [null, null, 's2c_dim:PL (Place)'],
        ['S.99.01.01.02 - List'],
        [null, 'Name'],
        ['Pot "mandatory" (C0030) *natural key*', 'C0040'],
      ],
    });
    expect(act).toMatchObject({ id: 'eiopa-2031-02-03', type: 'taxonomy' });
    expect(entries[0]).toMatchObject({
      label: 'Office plants',
      tables: [
        { number: 1, title: 'Counts' },
        { number: 2, title: 'List' },
      ],
    });
    expect(paths(entries)).toEqual([
      '1 Z0010 Floor',
      '1 C0010 Indoors > Sunny',
      '1 C0020 Indoors > Shady',
      '1 R0010 Ferns',
      '1 ER0011 Ferns > of which: wilted',
      '2 C0030 Pot',
      '2 C0040 Name',
    ]);
    expect(balance).toMatchObject({ unaccounted: 1, furniture: { annotation: 2 } });
    expect(warnings).toEqual([expect.stringContaining('"Contents"')]);
  });

  test('gives parents from indents, and titles from the line below their code', async () => {
    const { entries } = await importSheets({
      'S.99.01.01': [
        ['S.99.01.01'],
        ['Office plants'],
        [null],
        ['S.99.01.01.01'],
        ['Counts'],
        [null, null, 'Number'],
        [null, null, 'C0010'],
        ['Plants'],
        [{ value: 'Ferns', indent: 1 }, 'R0010'],
        [{ value: 'Wilted', indent: 2 }, 'R0020'],
        ['Pots', 'R0030'],
      ],
    });
    expect(entries[0]).toMatchObject({ label: 'Office plants', tables: [{ title: 'Counts' }] });
    expect(paths(entries)).toEqual([
      '1 C0010 Number',
      '1 R0010 Plants > Ferns',
      '1 R0020 Plants > Ferns > Wilted',
      '1 R0030 Pots',
    ]);
  });

  test('of other content is refused', async () => {
    await expect(importSheets({ Budget: [['R0010', '12']] })).rejects.toThrow(
      /book: No templates found: no sheet is named after a variant/,
    );
  });
});

import { expect, test } from 'vitest';
import { bar, image, pdfOf, stroke, table, text } from '../../bench/limits/write-pdf.js';
import { citationOf } from '../../src/catalogue/citation.js';
import { readSource } from '../../src/read/source.js';
import { importText } from '../support/importing.js';

const read = (pages, options) => readSource(pdfOf(pages, options), { name: 'plants.pdf' });
const shapesOf = async (...pages) => (await read(pages)).blocks.map((block) => block.cells ?? block.text);

const TITLE = text(50, 90, 'S.99.01 – Plants', { bold: true });
const HEADER = ['', 'ITEM', 'INSTRUCTIONS'];
const FERNS = ['C0010', ['Ferns and', 'mosses'], ['Green plants that like the shade of other', 'plants.']];
const FERNS_READ = ['C0010', 'Ferns and mosses', 'Green plants that like the shade of other plants.'];

test('takes cells from strokes, from thin rectangles, with open sides, and on a page printed sideways', async () => {
  const pages = [
    [table(100, [FERNS])],
    [table(100, [FERNS], { rule: bar })],
    [table(100, [FERNS], { open: true })],
    ['0 1 -1 0 800 0 cm', table(300, [FERNS])],
  ];
  expect(await shapesOf(...pages)).toEqual(pages.map(() => FERNS_READ));
});

test('parts rows that have no line between them, but not a list of codes', async () => {
  const rule = (x1, y1, x2, y2) => (y1 === y2 && y1 > 100 && y1 < 160 ? '' : stroke(x1, y1, x2, y2));
  const list = [
    ['C0030', 'C0040'],
    ['Tall', 'Palms'],
    ['Those from', 'Asia.'],
  ];
  expect(await shapesOf([table(100, [FERNS, FERNS, list], { rule })])).toEqual([
    FERNS_READ,
    FERNS_READ,
    ['C0030 C0040', 'Tall Palms', 'Those from<p>Asia.'],
  ]);
});

test('keeps cells apart that only a space parts, and gives a cell its span and paragraphs', async () => {
  const rows = [['Indoors'], ['C0010/R0010', 'Cacti', ['One of:', '1 – Spiny', '2 – Smooth', '• tall', '• flat']]];
  const { blocks } = await read([[table(100, rows, { borders: [50, 120, 280, 550], padding: 2 })]]);
  expect(blocks).toMatchObject([
    { cells: ['Indoors', '', ''], spans: [3, 0, 0] },
    { cells: ['C0010/R0010', 'Cacti', 'One of:<p>1 – Spiny<p>2 – Smooth<ul><li>tall</li><li>flat</li></ul>'] },
  ]);
});

test('joins a row over a page break, past footnote, footer, header and repeated column headings', async () => {
  const frame = (number) => [text(50, 40, 'Office of Gardens'), text(280, 770, `Page ${number} of 3`)];
  const note = [text(50, 716, '1', { size: 5 }), text(56, 720, 'Aloes count too.', { size: 8 })];
  const cut = ['C0020 to', 'Cacti of the', 'Spiny plants that store much water in their'];
  const { entries, balance, format } = await importText(
    pdfOf([
      [...frame(1), TITLE, table(100, [HEADER, FERNS, cut]), ...note],
      [...frame(2), table(100, [HEADER, ['C0030', 'desert', 'stems.']])],
      [...frame(3), table(100, [['C0040', 'Palms', 'Tall plants.']])],
    ]),
    { lang: 'en', act: 'gardens', scope: 'solo' },
  );
  const rows = entries.filter(({ kind }) => kind === 'instruction');
  expect(rows).toMatchObject([
    { label: 'Ferns and mosses', source: { lines: [3, 4], pages: [1, 1] } },
    {
      codes: ['C0020', 'C0030'],
      label: 'Cacti of the desert',
      markdown: 'Spiny plants that store much water in their stems.',
      source: { lines: [5, 6], pages: [1, 2] },
    },
    { label: 'Palms', source: { lines: [7, 7], pages: [3, 3] } },
  ]);
  expect(entries.at(-1)).toMatchObject({ kind: 'footnote', markdown: 'Aloes count too.', source: { pages: [1, 1] } });
  expect(citationOf(rows[1], { name: 'Gardens' })).toBe('Gardens, S.99.01, pp. 1–2');
  expect([format, balance.unaccounted, balance.furniture['page-header']]).toEqual(['pdf', 0, 6]);
});

test('ends a paragraph where the next word would have fitted, and not at the end of a page', async () => {
  const full = 'Every plant that stands in an office of the undertaking is counted once a year in';
  const pages = [[text(50, 100, ['Count plants', 'Water them', '', 'a) daily;', '', full])], [text(50, 100, 'May.')]];
  expect(await shapesOf(...pages)).toEqual(['Count plants', 'Water them', '- a) daily;', `${full} May.`]);
});

test('keeps raised and lowered type, writes markup as text, and leaves out what is clipped away', async () => {
  const line = [text(50, 100, 'Pots <b> per m'), text(134, 96, '2', { size: 6 }), text(146, 100, 'and V')];
  const hidden = `q 300 600 200 200 re W n ${text(250, 100, '•')} Q`;
  expect(await shapesOf([...line, text(176, 102, 'pot', { size: 6 }), hidden])).toEqual([
    'Pots &#60;b> per m<sup>2</sup> and V<sub>pot</sub>',
  ]);
});

test('says what it could not read: struck words, an image in a cell, a page without text', async () => {
  const first = [table(100, [FERNS]), stroke(144, 110, 200, 110), image(400, 118, 40, 12)];
  const { doubts, reports } = await read([first, [image(0, 0, 600, 800)]]);
  expect(doubts).toMatchObject([{ lines: [1, 2], flag: { type: 'struck-through' } }]);
  expect(reports.map(({ reason }) => reason)).toEqual([
    'An image, whose words are not read.',
    'Page 2 has no text: it is blank, or a scan.',
  ]);
});

test('reports a damaged page, and flags what is left of it', async () => {
  const { doubts, reports } = await read([[table(100, [FERNS])], [table(100, [FERNS]), 'garbled']]);
  expect(doubts).toMatchObject([{ lines: [3, 4], flag: { type: 'words-lost' } }]);
  expect(reports).toMatchObject([{ reason: 'Page 2 is damaged, and words may be lost.' }]);
});

test('reads a table without lines, and flags the rows whose columns are in doubt', async () => {
  const unclear = ['C0030', ['', 'and aloes'], ['Spiny plants that store much water in their', 'stems.']];
  const rows = [FERNS, ['C0020', 'Palms', 'Tall.'], unclear];
  const { entries, warnings } = await importText(pdfOf([[TITLE, table(100, rows, { rule: () => '' })]]), {
    lang: 'en',
  });
  const read = entries.filter(({ kind }) => kind === 'instruction');
  expect(read.map(({ label, flags }) => [label, flags?.[0].type])).toEqual([
    ['Ferns and mosses', undefined],
    ['Palms', 'columns-unclear'],
    ['and aloes', 'columns-unclear'],
  ]);
  expect(warnings.join()).toContain('inferred from spaces');
});

const key = `<${'ab'.repeat(32)}>`;
const LOCK = `/ID [${key} ${key}] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;

test.each([
  ['a scan', pdfOf([[image(0, 0, 600, 800)]]), 'scanned-pdf', 'holds no text'],
  ['a locked file', pdfOf([[TITLE]], { trailer: LOCK }), 'locked-pdf', 'locked with a password'],
  ['half a file', pdfOf([[TITLE]]).subarray(0, 300), 'damaged-pdf', 'damaged or cut off'],
  ['pages that do not unpack', pdfOf([[TITLE]], { filter: '/Filter /FlateDecode' }), 'damaged-pdf', 'no page can be'],
  ['too many pages', pdfOf(new Array(3001).fill([])), 'too-large', 'More than 3,000 pages'],
  ['too full a page', pdfOf([new Array(20_001).fill(stroke(0, 9, 9, 9))]), 'too-large', 'page 1: More than 20,000'],
])('refuses %s', async (_, bytes, code, words) => {
  await expect(readSource(bytes, { name: 'plants.pdf' })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

import { expect, test } from 'vitest';
import { image, pdfOf, stroke, table, text } from '../../bench/limits/write-pdf.js';
import { readSource } from '../../src/read/source.js';
import { importText } from '../support/importing.js';

const LABEL = 'All tall ferns';
const ROW = ['C0010', LABEL, 'Green plants in the shade.'];
const row = (label = LABEL) => table(100, [['C0010', [label, ''], ROW[2]]]);
const saved = (...parts) => `q ${parts.join(' ')} Q`;
const box = (x, y, width, height) => `${x} ${800 - y - height} ${width} ${height} re f`;
const letters = (step, ...shifts) =>
  [...LABEL].flatMap((letter, at) => shifts.map((shift) => text(144 + at * step + shift, 113, letter)));
const DEAD = text(144, 125, 'Dead shrubs');

const read = (pages) => readSource(pdfOf(pages), { name: 'plants.pdf' });
const rowsOf = async (pages, kind) => {
  const { entries } = await importText(pdfOf(pages), { lang: 'en', act: 'gardens', scope: 'solo' });
  return entries
    .filter((entry) => entry.kind === kind && entry.label)
    .map(({ template, codes, label, flags = [] }) => [template, ...codes, label, ...flags.map(({ type }) => type)]);
};

const AWKWARD = {
  'each letter twice': [row(''), ...letters(6, 0, 0.3)],
  'each letter four times': [row(''), ...letters(6, 0, 0.2, 0.4, 0.6)],
  'a shadow in other pieces': [row(), text(144.5, 113.5, 'All'), text(168.5, 113.5, 'tall ferns')],
  'letter spacing': [row(''), saved('3 Tc', text(144, 113, LABEL))],
  'letters placed apart one by one': [row(''), ...letters(8, 0)],
  'letter spacing without typed spaces': [
    row(''),
    saved('2 Tc BT /R 10 Tf 144 687 Td [(All)-600(tall)-600(ferns)] TJ ET'),
  ],
  'one word spaced out': [row('All tall'), saved('2 Tc', text(198, 113, 'ferns'))],
  'a pale watermark': [saved('0.85 g', text(150, 128, 'DRAFT', { size: 18 })), row()],
  'a red watermark': [row(), saved('1 0 0 rg', text(100, 128, 'DRAFT', { size: 48 }))],
  'a small watermark across the words': [row(), saved('0.8 g', text(150, 114, 'Internal copy'))],
  'a sideways watermark': [row(), saved('0.8 g BT /R 30 Tf 0 1 -1 0 200 660 Tm (COPY) Tj ET')],
  'covered words': [DEAD, saved('1 g', box(141, 101, 138, 30)), row()],
  'white words': [row(), saved('1 g', DEAD)],
  'words in the colour of their cell': [saved('0.7 g', box(141, 101, 138, 30), DEAD), row()],
  'words that are not painted': [row(), saved('3 Tr', DEAD)],
  'white words on a dark cell': [box(141, 101, 138, 30), row(''), saved('1 g', text(144, 113, LABEL))],
  'the recognised text of a scan': [image(0, 0, 40, 40), saved('3 Tr', row())],
  'a frame painted over the words': [row(), saved('141 669 138 30 re 143 671 134 26 re f*')],
  'a white line through the row': [row('All tall'), text(144, 125, 'ferns'), saved('1 G', stroke(50, 116, 550, 116))],
  'a white line through the words': [row(), saved('1 G', stroke(50, 110, 550, 110), stroke(190, 100, 190, 132))],
  'white borders only': [table(100, [ROW], { rule: (...ends) => saved('1 G', stroke(...ends)) })],
};

test('takes no ordinary type for a watermark on a page that is mostly small print', async () => {
  const smallPrint = Array.from({ length: 20 }, (_, at) => text(50, 300 + 6 * at, `Note ${at}.`, { size: 3.5 }));
  const { blocks } = await read([[row(), ...smallPrint]]);
  expect(blocks[0].cells).toEqual(ROW);
});

test('reads a row as it shows, however it is printed', async () => {
  const { blocks, doubts, pageOfLine } = await read(Object.values(AWKWARD));
  const names = Object.keys(AWKWARD);
  expect(blocks.map(({ cells, lines }) => [names[pageOfLine[lines[0] - 1] - 1], cells])).toEqual(
    names.map((name) => [name, ROW]),
  );
  expect(doubts).toEqual([]);
});

test('keeps a white line between shaded rows, and says which words do not show', async () => {
  const shaded = [saved('0.8 g', box(50, 100, 500, 32)), row(), DEAD, saved('1 G', stroke(50, 116, 550, 116))];
  const { blocks, reports } = await read([shaded, AWKWARD['covered words']]);
  expect(blocks.map(({ cells }) => cells[1])).toEqual([LABEL, 'Dead shrubs', LABEL]);
  expect(reports).toMatchObject([{ reason: 'Page 2 has words that do not show, which are left out: "Dead shrubs".' }]);
});

test('flags a row whose words run into others, or have pale ones among them', async () => {
  const { doubts } = await read([[row(), text(146, 113, 'Dead shrubs')], [row(), saved('0.8 g', DEAD)], [row()]]);
  expect(doubts.map(({ lines, flag }) => [lines, flag.type])).toEqual([
    [[1, 1], 'doubtful-label'],
    [[2, 3], 'doubtful-label'],
  ]);
});

const TITLE = text(50, 90, 'S.99.01 – Plants', { bold: true });

test.each([
  ['ruled', stroke],
  ['unruled', () => ''],
])('keeps a row whose bracket is not closed, %s', async (_, rule) => {
  const rows = [ROW, ['C0050 (not for groups', 'Owner', 'The name of the owner.'], ['C0060', 'Palms', 'Tall plants.']];
  const found = await rowsOf([[TITLE, table(100, rows, { rule, borders: [50, 200, 330, 550] })]], 'instruction');
  expect(found.map((fields) => fields.slice(1, 3).join(' '))).toEqual([`C0010 ${LABEL}`, 'C0050 Owner', 'C0060 Palms']);
});

const grid = (left, title, labels, rule = stroke) => [
  text(left, 90, title, { bold: true }),
  table(100, [['', '', 'C0010'], ...labels.map((label, at) => [label, `R00${at + 1}0`, '12'])], {
    borders: [left, left + 130, left + 190, left + 250],
    rule,
  }),
];

test.each([
  ['ruled', stroke],
  ['ruled across only', (x1, y1, x2, y2) => (y1 === y2 ? stroke(x1, y1, x2, y2) : '')],
  ['unruled', () => ''],
])('reads two grids side by side in turn, %s', async (_, rule) => {
  const head = text(30, 50, 'The yearly report of the Office of Gardens on all the plants that it keeps');
  const page = [
    head,
    ...grid(30, 'S.98.01.01', ['Ferns', 'Palms'], rule),
    ...grid(320, 'S.99.01.01', ['Pots', 'Cans'], rule),
  ];
  expect(await rowsOf([page], 'axis')).toEqual([
    ['S.98.01.01', 'R0010', 'Ferns'],
    ['S.98.01.01', 'R0020', 'Palms'],
    ['S.99.01.01', 'R0010', 'Pots'],
    ['S.99.01.01', 'R0020', 'Cans'],
  ]);
});

test('reads two tables of instructions side by side in turn', async () => {
  const side = (left, title, label) => [
    text(left, 90, title, { bold: true }),
    table(100, [['C0010', label, 'Count them.']], { borders: [left, left + 60, left + 130, left + 250] }),
  ];
  expect(
    await rowsOf([[...side(30, 'S.98.01 – Plants', 'Ferns'), ...side(320, 'S.99.01 – Tools', 'Pots')]], 'instruction'),
  ).toEqual([
    ['S.98.01', 'C0010', 'Ferns'],
    ['S.99.01', 'C0010', 'Pots'],
  ]);
});

test('flags the rows of two grids that no gutter parts', async () => {
  const rows = [
    ['', '', 'C0010', '', '', 'C0020'],
    ['Ferns', 'R0010', '1', 'Pots', 'R0110', '2'],
    ['Palms', 'R0020', '3', 'Cans', 'R0120', '4'],
  ];
  const page = [text(50, 90, 'S.98.01.01'), table(100, rows, { borders: [50, 150, 210, 270, 370, 430, 490] })];
  const found = await rowsOf([page], 'axis');
  expect(found.map((fields) => fields.slice(2).join(' ')).sort()).toEqual(
    ['Cans', 'Ferns', 'Palms', 'Pots'].map((label) => `${label} doubtful-label`),
  );
});

test('doubts a label that begins in mid-sentence or is only figures, but not the years of a triangle', async () => {
  const sound = ['Ferns', 'a) Palms', 'nSCR of pots', '9', '10', '11-20', '21+'];
  const doubtful = ['and other plants', '1.250', '0', 'F e r n s'];
  const found = await rowsOf([grid(50, 'S.98.01.01', sound), grid(50, 'S.99.01.01', doubtful)], 'axis');
  expect(found.map((fields) => fields.slice(2))).toEqual([
    ...sound.map((label) => [label]),
    ...doubtful.map((label) => [label, 'doubtful-label']),
  ]);
});

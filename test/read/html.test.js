import { expect, test } from 'vitest';
import { read, shapesOf } from '../support/blocks.js';

const page = (body) => `<!DOCTYPE html><html><body>${body}</body></html>`;
const point = (marker, content) => `<table border="0"><tr><td><p>${marker}</p></td><td>${content}</td></tr></table>`;
const gridPoint = (marker, content) =>
  `<div class="grid-container grid-list"><div class="grid-list-column-1"><span>${marker} </span></div><div>${content}</div></div>`;
const table = (...rows) => `<table class="oj-table">${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</table>`;

test.each([
  ['the Official Journal', point],
  ['a consolidated text', gridPoint],
])('points of %s nest, with the tables inside them', (_, make) => {
  const row = table('<td><p>‘C0010</p></td><td><p>Ferns</p></td><td><p>Green.’</p></td>');
  const html = make(
    '1)',
    `<p>In S.99.01:</p>${make('(a)', `<p>a row is added:</p>${row}<p>It is new.</p>`)}${make('—', '<p>a dash</p>')}`,
  );
  expect(shapesOf(page(html))).toEqual([
    '- 1) In S.99.01:',
    '  - (a) a row is added:',
    ['‘C0010', 'Ferns', 'Green.’'],
    '    It is new.',
    '  - a dash',
  ]);
});

test('spanned places are empty cells', () => {
  const { blocks } = read(
    page(
      table('<td rowspan="2"></td><td colspan="2">Gross</td><td rowspan="2">Total</td>', '<td>Life</td><td>Other</td>'),
    ),
  );
  expect(blocks.map(({ cells, spans }) => [cells, spans])).toEqual([
    [
      ['', 'Gross', '', 'Total'],
      [1, 2, 0, 1],
    ],
    [
      ['', 'Life', 'Other', ''],
      [0, 1, 1, 0],
    ],
  ]);
});

test.each([
  [
    'paragraphs and lists',
    `<p>Choose:</p>${point(' ', '<p>1 — Yes</p>')}${point('(a)', '<p>No</p>')}<p>Done.</p>`,
    'Choose:<ul><li>1 — Yes<li>(a) No</ul><p>Done.',
  ],
  [
    'styles',
    '<span class="oj-bold">SCR </span><span class="italic">x</span><span class="sub">1</span>',
    '<b>SCR</b> <i>x</i><sub>1</sub>',
  ],
  ['a footnote mark', 'Act<a href="#n"> (<span class="oj-super">12</span>)</a>', 'Act ⁽¹²⁾'],
  ['signs that are markup elsewhere', '&lt;b&gt; 2 * $3 &amp;', '&#60;b> 2 &#42; &#36;3 &#38;'],
  ['change marks', '<a>►M1</a> New ◄ words', 'New words'],
  ['scripts', 'Seen<script>alert(1)</script><style>p {}</style>', 'Seen'],
  ['elements that close themselves', '<script src="x.js"/><div/>Seen&nbsp;too', 'Seen too'],
])('a cell with %s', (_, html, marked) => {
  expect(shapesOf(page(table(`<td>${html}</td>`)))).toEqual([[marked]]);
});

test('blocks know their lines, and those on one line are told apart', () => {
  const { blocks } = read(page('\n<p>\n  One\n  two\n</p>\n<p>Three</p><p>Four</p>'));
  expect(blocks.map(({ lines, onLine }) => [lines, onLine])).toEqual([
    [[3, 4], undefined],
    [[6, 6], undefined],
    [[6, 6], 1],
  ]);
});

test('the site around an act and its masthead are no part of it, and an image is reported', () => {
  const masthead =
    '<table border="0"><tr><td><p class="oj-hd-lg">ES</p></td><td><p class="oj-hd-oj">L 1/1</p></td></tr></table>';
  const image = '\n<p><img alt="Formula" src="data:image/png;base64,AA\nAA"/></p>\n<p>Last</p>';
  const { blocks, furniture, reports } = read(page(`<p>Menu</p><div id="docHtml">${masthead}${image}</div>`));
  expect(blocks.map(({ text, lines }) => [text, lines[0]])).toEqual([
    ['[Formula]', 2],
    ['Last', 4],
  ]);
  expect(furniture.map(({ text }) => text)).toEqual(['ES', 'L 1/1']);
  expect(reports).toMatchObject([{ lines: [2, 3] }]);
});

test.each([
  ['<div>'.repeat(100_000), /act:1: More than 200 levels of nesting/],
  ['<table><tr><td>'.repeat(5000), /levels of nesting/],
  [table('<td colspan="999999999">x</td>'), /act:1: More than 1,000 columns/],
  [`<p>${'word '.repeat(30_000)}</p>`, /More than 100,000 characters/],
])('refuses what is beyond the limits (%#)', (html, message) => {
  expect(() => read(page(html))).toThrow(message);
});

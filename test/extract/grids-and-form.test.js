// Headings and codes that the form of an act's taxonomy settles.
import { expect, test } from 'vitest';
import { extractGrids } from '../../src/extract/grids/index.js';
import { Ledger } from '../../src/extract/ledger.js';
import { readText } from '../../src/read/text.js';
import { sourceOf } from '../support/made-up-text.js';

const { language } = sourceOf([]);
const FIVE = 'C0010 C0020 C0030 C0040 C0050';
const OTHER = 'C0010 C0020 C0060 C0070 C0080';

const list = (codes) =>
  [codes.replace(/\S+/g, (code) => `Feld${code.slice(1)}`), codes, ''].map((line) => line.replaceAll(' ', '|'));
const headed = (variant, ...lines) => [variant, '', 'Obstbau', '', ...lines.flat()];

/** The codes of each variant, what is flagged as settled, and the reports. A `|` stands for a tab. */
function read(variants, ...lines) {
  const codes = new Map(Object.entries(variants).map(([variant, own]) => [variant, new Set(own.split(' '))]));
  const form = { taxonomy: '1.0', codes, due: [...codes.keys()] };
  const blocks = readText(lines.flat().join('\n').replaceAll('|', '\t'));
  const ledger = new Ledger();
  const drafts = extractGrids(blocks, { language, ledger, form, scope: null }, []);
  const codesOf = (variant) => drafts.flatMap((draft) => (draft.template === variant ? draft.codes : [])).join(' ');
  return {
    grids: Object.fromEntries(drafts.map(({ template }) => [template, codesOf(template)])),
    settled: drafts
      .filter(({ flags }) => flags?.some(({ type }) => type === 'settled-by-form'))
      .map(({ template, codes }) => codes[0] ?? template),
    reports: ledger.balance(blocks).reports.map(({ reason }) => reason),
  };
}

test('a misprinted heading yields to the variant whose codes it stands over', () => {
  const form = { 'S.98.01.01': FIVE, 'S.98.01.04': FIVE };
  expect(read(form, headed('S.98.04.04', list(FIVE)))).toEqual({
    grids: { 'S.98.01.04': FIVE },
    settled: ['S.98.01.04'],
    reports: [],
  });
});

test.each([
  ['no variant fits', { 'S.98.01.04': OTHER }],
  ['two fit alike', { 'S.98.02.02': FIVE, 'S.98.03.03': FIVE }],
  ['the taxonomy has it', { 'S.98.04.04': OTHER, 'S.98.01.04': FIVE }],
])('a heading stays where %s', (_, form) => {
  expect(read(form, headed('S.98.04.04', list(FIVE)))).toMatchObject({ grids: { 'S.98.04.04': FIVE }, settled: [] });
});

test('a repeated heading stands over the ring-fenced variant, or over a grid that is left out', () => {
  const text = [headed('S.98.01.01', list(FIVE)), headed('S.98.01.01', 'Fonds|Z0020', '', list(FIVE))];
  const form = { 'S.98.01.01': FIVE, 'SR.98.01.01': `Z0020 ${FIVE}` };
  expect(read(form, ...text)).toEqual({ grids: form, settled: ['SR.98.01.01'], reports: [] });
  const alone = { 'S.98.01.01': FIVE };
  expect(read(alone, ...text)).toEqual({
    grids: alone,
    settled: [],
    reports: [expect.stringContaining('a second grid')],
  });
});

test('the codes of a fund show the ring-fenced variant, although it prints the rest of the other', () => {
  const text = [headed('S.98.01.04', list(FIVE)), headed('S.98.01.04', 'Fonds|Z0020', '', list(FIVE))];
  expect(read({ 'S.98.01.04': FIVE, 'SR.98.01.04': 'Z0020 C0010' }, ...text).settled).toEqual(['SR.98.01.04']);
});

test('a grid without a heading is cut from the one before', () => {
  const form = { 'S.97.01.04': FIVE, 'S.98.01.04': OTHER };
  expect(read(form, headed('S.97.01.04', list(FIVE), list(OTHER)))).toEqual({
    grids: form,
    settled: ['S.98.01.04'],
    reports: [],
  });
});

test('a table that its own variant needs is not cut off', () => {
  const form = { 'S.97.01.04': `${FIVE} ${OTHER}`, 'S.98.01.04': OTHER };
  expect(Object.keys(read(form, headed('S.97.01.04', list(FIVE), list(OTHER))).grids)).toEqual(['S.97.01.04']);
});

test('a code with a digit too many is settled only where one code fits', () => {
  const text = headed('S.98.01.04', list('C0020 C00120'));
  const form = { 'S.98.01.04': 'C0020 C0120' };
  expect(read(form, text)).toEqual({ grids: form, settled: ['C0120'], reports: [] });
  const open = read({ 'S.98.01.04': 'C0012 C0020 C0120' }, text);
  expect(open).toMatchObject({ grids: { 'S.98.01.04': 'C0020' }, settled: [] });
  expect(open.reports).toContainEqual(expect.stringContaining('"C00120" is no code'));
});

test('a row that a second band prints under a code that the form lacks is the same row', () => {
  const band = (column, code) => ['||Menge', `||${column}`, `Äpfel|${code}|`, 'Birnen|R0030|', ''];
  const text = headed('S.98.01.02', band('C0010', 'R0010'), band('C0020', 'R0210'));
  const form = { 'S.98.01.02': 'C0010 C0020 R0010 R0030' };
  expect(read(form, text)).toEqual({ grids: form, settled: ['R0010'], reports: [] });
  expect(read({ 'S.98.01.02': `${form['S.98.01.02']} R0210` }, text).settled).toEqual([]);
});

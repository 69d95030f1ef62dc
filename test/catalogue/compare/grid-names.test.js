import { expect, test } from 'vitest';
import { align } from '../../../src/catalogue/compare/align.js';
import { difference } from '../../../src/catalogue/compare/difference.js';
import { gradePair } from '../../../src/catalogue/compare/grade.js';
import { gridLabel, record } from './records.js';

const table = (variant, number, codes) =>
  codes.map((code) => gridLabel('new', variant, code, { lang: 'en', table: number, label: `${variant} ${code}` }));
const workbook = [
  ...table('01', 1, ['C0010', 'C0020', 'R0010', 'R0020']),
  ...table('01', 2, ['C0030', 'R0030']),
  ...table('04', 1, ['C0010', 'R0010']),
];
const namesOf = (codes, more) => {
  const [{ gridLabels }] = align([[record('old', codes, more)], workbook], []);
  return gridLabels?.[1].map((labels) => labels.map(({ label }) => label));
};

test('sets the labels of its row and column beside an instruction, from the variant of its scope', () => {
  expect(namesOf(['C0010/R0010'])).toEqual([['01 R0010'], ['01 C0010']]);
  expect(namesOf(['C0010/R0010'], { scope: 'group' })).toEqual([['04 R0010'], ['04 C0010']]);
  expect(namesOf(['C0030'])).toEqual([['01 C0030']]);
});

test('names a run of cells first by what they share', () => {
  expect(namesOf(['C0010/R0010', 'C0010/R0020'])).toEqual([['01 C0010'], ['01 R0010', '01 R0020']]);
});

test('never joins a row with the column of another table', () => {
  expect(namesOf(['C0030/R0010'])).toBeUndefined();
});

test('grades the pair, and shows only the other grid labels beside a gap', () => {
  const rows = align([[record('old', ['C0010/R0010'])], workbook], []);
  expect(rows[0].pairs).toMatchObject([{ grade: 'same-code' }]);
  expect(rows.slice(1).flatMap(({ codes }) => codes)).toEqual(['C0020', 'R0020', 'C0030', 'R0030']);
});

test('finds what is added and removed between instructions and a grid', () => {
  const instructions = [record('old', ['C0010/R0010', 'C0020/R0010']), record('old', ['C0010/R0090'])];
  const { added, removed } = difference(instructions, workbook, []);
  expect(added.flatMap(({ codes }) => codes)).toEqual(['R0020', 'C0030', 'R0030']);
  expect(removed.flatMap(({ codes }) => codes)).toEqual(['C0010/R0090']);
});

test('a grade says that a label is in doubt', () => {
  const doubted = record('old', ['C0010/R0010'], { flags: [{ type: 'doubtful-label', detail: 'Copied.' }] });
  expect(gradePair(doubted, record('new', ['C0010/R0010']), []).reason).toContain('label of the old text is in doubt');
});

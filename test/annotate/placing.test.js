// Where labels and headings go when little in a table is a code.
import { expect, it } from 'vitest';
import { workbookOf } from '../support/workbook.js';
import { labelled } from './catalogue.js';

const BALANCE = { template: 'S.02.01' };
const lastFields = async (lines) => (await labelled(lines, BALANCE)).rows().map((row) => row.at(-1));
const HEADING = expect.stringMatching(/^Label \(it/);

it.each([
  ['one cell', ['Rule,Cell', 'A,none', 'B,S.02.01 R0030 C0010', 'C,none'], [HEADING, '', 'Brevetti', '']],
  ['one cell in the first row', ['Rule,Cell', 'A,S.02.01 R0030 C0010', 'B,none'], [HEADING, 'Brevetti', '']],
  ['one cell and no header', ['A,S.02.01 R0030 C0010', 'B,none'], ['Brevetti', '']],
  ['one column', ['Rule,Column', 'A,none', 'B,C0010', 'C,none'], [HEADING, '', 'Valore', '']],
  ['two rows side by side', ['Rule,From,To', 'A,x,y', 'B,R0030,R0040', 'C,x,y'], [HEADING, '', 'Imposte', '']],
  ['amounts above', ['Item,Value', 'Cash,5', 'Other,n/a', 'R0030,1'], [HEADING, '', '', 'Brevetti']],
  ['amounts above and no header', ['Cash,5', 'R0030,1'], ['', 'Brevetti']],
  ['years as headings', ['Code,2024,2025', 'Cash,5,6', 'R0030,1,2'], [HEADING, '', 'Brevetti']],
  ['facts above', ['Company,Acme', '', 'Code,Value', 'R0030,1'], ['', '', HEADING, 'Brevetti']],
])('adds no row, and heads no data, with %s', async (_, lines, expected) => {
  expect(await lastFields(lines)).toEqual(expected);
});

it.each([
  ['figures below', ['Entity,S.02.01 R0030 C0010', 'Acme,1']],
  ['names above', [',Patents,Taxes', 'Entity,R0030,R0040', 'Acme,1,2']],
])('still takes codes with %s for a header', async (_, lines) => {
  const rows = (await labelled(lines, BALANCE)).rows();
  expect(rows.at(-2).slice(0, 2)).toEqual([HEADING, 'Brevetti']);
});

const shown = ({ rows }) => rows.map((row) => row.map(({ text, added }) => (added ? `+${text}` : text)));

it('previews the first rows as they are saved', async () => {
  const lines = ['Code,C0010', ...Array(30).fill('R0030,1')];
  const { previews, rows } = await labelled(lines, BALANCE);
  expect(previews[0].columns).toEqual(['A', 'B', 'C']);
  expect(previews[0].rows.map((row) => row.map(({ text }) => text))).toEqual(rows().slice(0, 21));
  expect(shown(previews[0])[2]).toEqual(['R0030', '1', '+Brevetti']);
});

it('previews each sheet that has codes, with the labels of a header last', async () => {
  const rows = [
    ['Code', 'C0010'],
    ['R0030', 1],
  ];
  const { previews } = await labelled(workbookOf({ Notes: [['None']], 'S.02.01': rows }));
  expect(previews.map(({ sheet }) => sheet)).toEqual(['S.02.01']);
  expect(shown(previews[0]).slice(1)).toEqual([
    ['R0030', '1', '+Brevetti'],
    ['+Label (it, new), row 1', '+Valore', ''],
  ]);
});

it.each([
  ['CSV', Array(25_000).fill('R0030,1')],
  ['xlsx', workbookOf({ A: Array(9000).fill(['R0030', 1]) })],
])('reports its progress through a large %s file, never backwards', async (_, input) => {
  const steps = ['reading', 'labelling', 'writing'];
  const reports = [];
  await labelled(input, { ...BALANCE, onProgress: ({ step, share }) => reports.push(steps.indexOf(step) + share) });
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
  for (const step of [0, 1, 2]) expect(reports.some((at) => at > step + 0.1 && at < step + 0.9)).toBe(true);
  expect(reports.at(-1)).toBe(3);
});

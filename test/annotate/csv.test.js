import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { labelled } from './catalogue.js';

const BALANCE = { template: 'S.02.01' };
const HEADING = '"Label (it, new)"';

it('adds a column, and keeps every character of the rows', async () => {
  const lines = [
    'Title',
    '',
    'code,"value", note',
    'R0030,0010,"a ""b""',
    'c"',
    ',,',
    'R0040,=A1',
    'R0999,1e5,5" disk',
  ];
  expect((await labelled(lines, BALANCE)).text.split('\n')).toEqual([
    'Title',
    '',
    `code,"value", note,${HEADING}`,
    'R0030,0010,"a ""b""',
    'c",Brevetti',
    ',,,',
    'R0040,=A1,,Imposte',
    'R0999,1e5,5" disk,',
    '',
  ]);
});

it('adds rows below a header of codes', async () => {
  const lines = ['entity;S.02.01.02.01,R0030,C0010;S.02.01.02.01,R0040,C0010', 'X;1,5;2,5'];
  expect((await labelled(lines, { instructions: true })).text.split('\n')).toEqual([
    lines[0],
    '"Label (it, new solo)";Brevetti;Imposte',
    '"Instruction (it, new solo)";"Marchi; licenze.";',
    lines[1],
    '',
  ]);
});

it('never adds a formula', async () => {
  expect((await labelled(['R0050'], BALANCE)).rows()).toEqual([['R0050', "'=1+1 & <più>"]]);
});

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

it.each([
  ['semicolons and decimal commas', 'code;v\nR0030;1,5\n', Buffer.from, `code;v;${HEADING}\nR0030;1,5;Brevetti\n`],
  ['CRLF and no last line end', 'code,v\r\nR0030,1', Buffer.from, `code,v,${HEADING}\r\nR0030,1,Brevetti`],
  ['a byte-order mark', '\uFEFFR0030,è\n', Buffer.from, 'R0030,è,Brevetti\n'],
  ['UTF-16 with tabs', 'R0030\tā, ē\r\n', utf16, 'R0030\tā, ē\tBrevetti\r\n'],
  ['Windows-1252', 'R0030;Überschüsse\n', (text) => Buffer.from(text, 'latin1'), 'R0030;Überschüsse;Brevetti\n'],
  [
    'Windows-1257',
    'R0030;Nemateri\xE2lie akt\xEEvi\n',
    (text) => Buffer.from(text, 'latin1'),
    'R0030;Nemateriālie aktīvi;Brevetti\n',
  ],
])('reads %s', async (_, text, encode, expected) => {
  const result = await labelled(encode(text), BALANCE);
  expect(result.text).toBe(expected);
  expect([...result.content.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
});

it('says when it guessed the code page, and takes a stated one', async () => {
  const bytes = Buffer.from('R0030;Gr\xE2ce\n', 'latin1');
  expect((await labelled(bytes, BALANCE)).notes.at(-1)).toMatch(/read as windows-125\d.*--encoding/);
  expect((await labelled(bytes, { ...BALANCE, encoding: 'windows-1257' })).text).toBe('R0030;Grāce;Brevetti\n');
});

it.each([
  ['', 'empty-file'],
  ['code\nR0030,"open\nR0040,1\n', 'bad-csv'],
  ['<html><td>R0030</td></html>', 'bad-csv'],
])('refuses %j', async (text, code) => {
  await expect(labelled(Buffer.from(text), BALANCE)).rejects.toMatchObject({ name: 'QrtError', code });
});

it('keeps any cells as they are', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ā,;"\n\t=\'|0'), maxLength: 8 });
  const table = fc.array(fc.tuple(fc.constantFrom('R0030', 'R0040'), text, text), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(table, async (rows) => {
    const result = await labelled(Buffer.from(stringify(rows, { quoted_match: /[;\t|]/ })), BALANCE);
    expect(result.rows()).toEqual(rows.map((row) => [...row, row[0] === 'R0030' ? 'Brevetti' : 'Imposte']));
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});

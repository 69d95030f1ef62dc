import { expect, it } from 'vitest';
import { labelled } from './catalogue.js';

const BALANCE = { template: 'S.02.01' };

it.each([
  ['a semicolon in every text', ['Code,Note', 'R0030,a; b', 'R0040,c; d'], 'R0030,a; b,Brevetti'],
  ['a comma in every text', ['Code;Note', 'R0030;a, b', 'R0040;c, d'], 'R0030;a, b;Brevetti'],
  ['a bar in every text', ['Code,Note', 'R0030,a|b', 'R0040,c|d'], 'R0030,a|b,Brevetti'],
  [
    'rows of uneven length',
    ['Code,Note', 'R0030,a; b,x', 'R0040,c; d,y,z', 'R0050,e; f,x,y,z'],
    'R0030,a; b,x,,,Brevetti',
  ],
  ['a comma in the header too', ['Code;Value, EUR', 'R0030;1,5', 'R0040;2,5'], 'R0030;1,5;Brevetti'],
  ['decimal commas and no header', ['R0030;1.200,50', 'R0040;-2,5'], 'R0030;1.200,50;Brevetti'],
  ['decimal commas below a title', ['Balance, 2025', 'R0030;1,5', 'R0040;2,5'], 'R0030;1,5;Brevetti'],
  ['a separator in quotes', ['R0030,"a;b"', 'R0040,"c;d"'], 'R0030,"a;b",Brevetti'],
  ['padded fields', ['R0030,     1', 'R0040,    22'], 'R0030,     1,Brevetti'],
  ['letters outside the basic plane', ['R0040,🙂 ā', 'R0030,b'], 'R0030,b,Brevetti'],
])('is not misled by %s', async (_, lines, expected) => {
  expect((await labelled(lines, BALANCE)).text.split('\n')).toContain(expected);
});

it.each([
  [['R0030,a; b', 'R0040,c; d']],
  [['Code,Note;More', 'R0030,a;b']],
  [['Balance, 2025', 'R0030;a, b', 'R0040;c, d']],
])('asks for the separator of %j', async (lines) => {
  await expect(labelled(lines, BALANCE)).rejects.toMatchObject({
    name: 'QrtError',
    code: 'no-separator',
    question: 'separator',
    candidates: ['semicolon', 'comma'],
    message: expect.stringContaining('--separator'),
  });
});

it('takes a stated separator, by name or as it is', async () => {
  for (const separator of ['comma', ',']) {
    expect(await labelled(['R0030,a; b'], { ...BALANCE, separator })).toMatchObject({
      separator: 'comma',
      text: 'R0030,a; b,Brevetti\n',
    });
  }
  await expect(labelled(['R0030'], { ...BALANCE, separator: 'dot' })).rejects.toThrow(/"dot" is not a separator/);
});

it('keeps aligned columns aligned, and their decimal commas whole', async () => {
  const lines = ['Code      Value', 'R0030   1200,50', 'R0040      3,25  net'];
  const { text, remarks } = await labelled(lines, BALANCE);
  expect(text.split('\n')).toEqual([
    'Code      Value       Label (it, new)',
    'R0030   1200,50       Brevetti',
    'R0040      3,25  net  Imposte',
    '',
  ]);
  expect(remarks.at(-1).type).toBe('aligned');
  expect((await labelled(['R0030 1200,50'], BALANCE)).text).toBe('R0030 1200,50  Brevetti\n');
});

it('puts its code before each label of an aligned header', async () => {
  const { text } = await labelled(['Line   C0010   C0020', 'Gross    1,5     2,5'], { template: 'S.05.01' });
  expect(text.split('\n')[1]).toBe('Label (it, new)  C0010: Salute  C0020: Auto');
});

it.each(['sep=;', '"sep=;"', 'SEP=;;;'])('obeys %s, and leaves it out so that Excel heeds the mark', async (line) => {
  const { content, remarks } = await labelled([line, 'R0030;a,b,c'], BALANCE);
  expect(Buffer.from(content).toString()).toBe('\uFEFFR0030;a,b,c;Brevetti\n');
  expect(remarks.at(-1).type).toBe('sep-line-dropped');
});

it.each([
  ['<table><tr><td>R0030</td></tr></table>', /web page \(HTML\).*save it as \.xlsx/],
  ['<meta charset="utf-8">\n<TABLE border=1><tr><td>R0030', /web page/],
  ['<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body>', /web page/],
  ['MIME-Version: 1.0\nContent-Type: multipart/related\n\n<html>', /web page/],
  [
    '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table>',
    /Excel 2003/,
  ],
  ['<?xml version="1.0"?><xbrl/>', /XML document/],
  ['%PDF-1.7\0\0\0\0\0\0', /PDF document/],
])('says what %j is', async (text, cause) => {
  await expect(labelled(Buffer.from(text), { ...BALANCE, name: 'report.xls' })).rejects.toThrow(cause);
});

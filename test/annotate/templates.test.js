import { describe, expect, it } from 'vitest';
import { workbookOf } from '../support/workbook.js';
import { labelled } from './catalogue.js';

const read = (input, options) => labelled(input, { catalogue: undefined, ...options });
const references = async (input, options) => (await read(input, options)).codes.map(({ reference }) => reference);

describe('each column of codes has its own template', () => {
  it.each([
    ['side by side', ['S.02.01,,,S.23.01,', 'R0070,1,,R0030,2'], ['S.02.01 R0070', 'S.23.01 R0030']],
    [
      'with a later title',
      ['S.02.01,,,', 'R0070,1,,S.23.01', 'R0080,1,,R0030'],
      ['S.02.01 R0070', 'S.02.01 R0080', 'S.23.01 R0030'],
    ],
    [
      'in a mapping',
      ['S.02.01,R0070,C0010,S.23.01,R0030,C0020', 'S.02.01,R0080,C0010,S.23.01,R0010,C0020'],
      ['S.02.01 C0010/R0070', 'S.23.01 C0020/R0030', 'S.02.01 C0010/R0080', 'S.23.01 C0020/R0010'],
    ],
    [
      'with templates after the codes',
      ['R0070,S.02.01,R0030,S.23.01', 'R0080,S.02.01,R0010,S.23.01'],
      ['S.02.01 R0070', 'S.23.01 R0030', 'S.02.01 R0080', 'S.23.01 R0010'],
    ],
    [
      'unless one title heads both',
      ['S.02.01,,', 'R0070,1,R0510', 'R0080,1,R0520'],
      ['S.02.01 R0070', 'S.02.01 R0510', 'S.02.01 R0080', 'S.02.01 R0520'],
    ],
  ])('%s', async (_, lines, expected) => {
    expect(await references(lines)).toEqual(expected);
  });
});

describe('asking', () => {
  it.each([
    [['S.02.01', 'code,sum,agrees with', 'R0070,1,S.23.01']],
    [['S.02.01', 'agrees with,code,sum', 'S.23.01,R0070,1']],
  ])('where a column and the title conflict', async (lines) => {
    await expect(read(lines)).rejects.toMatchObject({ candidates: ['S.02.01', 'S.23.01'] });
    expect(await references(lines, { template: 'S.02.01' })).toEqual(['S.02.01 R0070']);
  });

  it('where the codes do not fit a template that the title mentions', async () => {
    await expect(read(['Capital (see S.02.01)', ',C0040,C0050', 'R0010,1,2'])).rejects.toMatchObject({
      code: 'no-template',
    });
  });

  it('offers a choice where they happen to fit, and follows it', async () => {
    const lines = ['Capital (see S.02.01)', 'R0030,1'];
    expect((await read(lines)).choices).toEqual([{ sheet: '', candidates: ['S.02.01'] }]);
    expect(await references(lines, { template: 'S.23.01' })).toEqual(['S.23.01 R0030']);
  });

  it('for each open sheet of a workbook', async () => {
    const book = workbookOf({ One: [['R0030', 1]], Two: [['R0030', 2]] });
    await expect(read(book, { template: 'S.02.01' })).rejects.toThrow(/sheets One, Two/);
    const both = ['S.02.01 R0030', 'S.23.01 R0030'];
    expect(await references(book, { template: 'S.02.01', sheetTemplates: { Two: 'S.23.01' } })).toEqual(both);
    expect(await references(book, { sheetTemplates: { '*': 'S.02.01' } })).toEqual([both[0], both[0]]);
    await expect(read(book, { sheetTemplates: { Three: 'S.02.01' } })).rejects.toThrow('no sheet "Three"');
  });
});

describe('codes in other shapes', () => {
  it('passes over the numbers of a list’s records', async () => {
    const lines = ['S.06.02,R0001,C0040', 'S.06.02,R0010,C0060'];
    expect(await references(lines)).toEqual(['S.06.02 C0040', 'S.06.02 C0060']);
  });

  it.each([
    [
      ['Zeile;Spalte;Wert', '30;10;500', '1000;10;70'],
      ['S.02.01 C0010/R0030', 'S.02.01 C0010/R1000'],
    ],
    [
      ['Row,Code', '1,R0030', '10,R0040'],
      ['S.02.01 R0030', 'S.02.01 R0040'],
    ],
    [
      ['Row,Code', '10,R0030', '20,R0040'],
      ['S.02.01 R0030', 'S.02.01 R0040'],
    ],
  ])('reads digits under a heading as codes, but no line numbers', async (lines, expected) => {
    expect(await references(lines, { template: 'S.02.01' })).toEqual(expected);
  });
});

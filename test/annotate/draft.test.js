import readExcel from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { workbookOf } from '../support/workbook.js';
import { labelled } from './catalogue.js';

const GERMAN = { catalogue: undefined, lang: 'de', template: 'S.02.01.02' };
const differences = async (lines, options = GERMAN) =>
  (await labelled(lines, options)).differences.map(({ cell, remark }) => [cell, remark.message]);

describe('checking a draft', () => {
  it('reports the label of another line first, and marks the words', async () => {
    const lines = [
      'R0030;Immaterielle Werte;1',
      'R0040;Latente Steuerschulden;2',
      'R0500;VERMÖGENSWERTE - insgesamt;3',
    ];
    expect(await differences(lines)).toEqual([
      ['B2', '“Latente ⟦Steuerschulden⟧” is the label of R0780. S.02.01.02 R0040 is “Latente ⟦Steueransprüche⟧”.'],
      ['B1', 'The file has “Immaterielle ⟦Werte⟧”. S.02.01.02 R0030 is “Immaterielle ⟦Vermögenswerte⟧”.'],
    ]);
  });

  it.each([
    ['left of the code', ['Latente Steuerschulden;R0040;1'], 'A1'],
    ['in the cell of the code', ['R0040 Latente Steuerschulden;1'], 'A1'],
    ['above a header', ['Immaterielle Vermögenswerte;Latente Steuerschulden', 'R0030;R0040', '1;2'], 'B1'],
    ['far down a long list', [...Array(6000).fill('R0040;Latente Steueransprüche'), 'R0040;Latente Steuern'], 'B6001'],
  ])('finds a label %s', async (_, lines, cell) => {
    expect((await differences(lines)).map(([at]) => at)).toEqual([cell]);
  });

  it('takes no comment for a label, and compares with no working name', async () => {
    expect(await differences(['R0030;geprüft', 'R0040;noch offen'])).toEqual([]);
    expect(await differences(['R0040;Deferred tax things'], { ...GERMAN, lang: 'en' })).toEqual([]);
  });
});

it('marks a working name, and leaves it out where official wording is asked for', async () => {
  const options = { ...GERMAN, lang: 'en', template: 'S.06.02' };
  const { rows, codes, remarks } = await labelled(['code', 'C0040'], options);
  expect(rows().map((row) => row[1])).toEqual(['Label (en, ° unofficial)', expect.stringMatching(/.°$/)]);
  expect([codes[0].unofficial, remarks[0].type]).toEqual([true, 'unofficial']);
  expect((await labelled(['code', 'C0040'], { ...options, official: true })).labels).toEqual({ A2: '' });
});

describe('labelling again', () => {
  const BALANCE = { template: 'S.02.01' };

  it('updates the column, and keeps the other fields as they are', async () => {
    const lines = ['code,"Label (it, old solo)",note', 'R0040,"Vecchi, R0030","a ""b"", c"', 'R0999,Vecchi,"x"'];
    expect((await labelled(lines, BALANCE)).text).toBe(
      'code,"Label (it, new)",note\nR0040,Imposte,"a ""b"", c"\nR0999,,"x"\n',
    );
  });

  it('knows its own row of labels far down a long file', async () => {
    const lines = [...Array(10_001).fill('a note,'), 'R0030,R0040', '1,2'];
    const once = await labelled(lines, BALANCE);
    expect(once.text).toMatch(/R0030,R0040\n\D+\n1,2/);
    expect((await labelled(once.content, BALANCE)).text.slice(-80)).toBe(once.text.slice(-80));
  });

  it.each([[['code,C0010', 'R0030,1', 'R0040,2']], [['R0030,R0040', '1,2']]])(
    'changes nothing that is right',
    async (lines) => {
      const once = await labelled(lines, BALANCE);
      expect((await labelled(once.content, BALANCE)).text).toBe(once.text);
    },
  );

  it('updates a workbook’s column, row and list', async () => {
    const book = workbookOf({
      'S.02.01': [
        ['code', 'C0010'],
        ['R0030', 1],
        ['R0040', 2],
      ],
    });
    const sheets = async (bytes, options) => readExcel(Buffer.from((await labelled(bytes, options)).content));
    const old = await labelled(book, { act: 'new', scope: 'group' });
    expect(await sheets(old.content)).toEqual(await sheets(book));
  });
});

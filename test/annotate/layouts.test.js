import { describe, expect, it } from 'vitest';
import { labelled } from './catalogue.js';

const BALANCE = { template: 'S.02.01' };

describe('finding the codes', () => {
  it.each([
    ['down a column', ['code,value', 'R0030,1', 'R0040,2'], { A2: 'Brevetti', A3: 'Imposte' }],
    ['alone in a file', ['R0030'], { A1: 'Brevetti' }],
    ['in lower case and padded', ['code', ' r0030 ', '\u00A0R 0040'], { A2: 'Brevetti', A3: 'Imposte' }],
    ['without leading zeros', ['code', 'r30', 'R40'], { A2: 'Brevetti', A3: 'Imposte' }],
    ['across a header', ['name,R0030,R0040', 'x,1,2'], { B1: 'Brevetti', C1: 'Imposte' }],
    ['in a grid', [',C0010', 'R0030,1', 'R0040,2'], { B1: 'Valore', A2: 'Brevetti', A3: 'Imposte' }],
    ['beside other words', ['R0030 Patents,Taxes (R0040)', '1,2'], { A1: 'Brevetti', B1: 'Imposte' }],
    [
      'in two lists side by side',
      ['R0030,1,R0040,2', 'R0040,3,R0030,4'],
      { A1: 'Brevetti', C1: 'Imposte', A2: 'Imposte', C2: 'Brevetti' },
    ],
  ])('%s', async (_, lines, labels) => {
    expect((await labelled(lines, BALANCE)).labels).toEqual(labels);
  });

  it('keeps a code in a description apart from the code of its row', async () => {
    expect((await labelled(['R0030,Part of R0040', 'R0040,Taxes'], BALANCE)).rows().map((row) => row.slice(2))).toEqual(
      [
        ['Brevetti', 'Part of R0040 ⟦Imposte⟧'],
        ['Imposte', ''],
      ],
    );
  });

  it('joins a row code and a column code that share a row, or a header', async () => {
    const expected = ['Premi lordi | Salute', 'Premi lordi | Auto'];
    for (const lines of [
      ['row,column,value', 'R0030,C0010,1', 'R0030,C0020,2'],
      ['R0030,R0030', 'C0010,C0020', '1,2'],
    ]) {
      expect(Object.values((await labelled(lines, { template: 'S.05.01' })).labels)).toEqual(expected);
    }
  });

  it('leaves values alone that look like codes, and counts them', async () => {
    const lines = ['C0040,C0230', 'X1,C1011', 'X2,C2011', 'X3,C40', 'X4,R9200'];
    const { codes, text } = await labelled(lines, { template: 'S.06.02' });
    expect(codes.map(({ label, reason }) => label || reason.type)).toEqual([
      'Codice',
      'Settore',
      ...Array(4).fill('taken-for-value'),
    ]);
    expect(text).toContain(lines.slice(1).join('\n'));
  });

  it('refuses a file without codes', async () => {
    await expect(labelled(['a,b', '1,2'], BALANCE)).rejects.toMatchObject({ code: 'no-codes' });
  });
});

describe('finding the template', () => {
  const references = async (lines, options) => (await labelled(lines, options)).codes.map((code) => code.reference);

  it.each([
    ['the cell', ['"S.05.01.02.01,R0030,C0010"', '1'], { name: 'S.02.01.csv' }, ['S.05.01.02.01 C0010/R0030']],
    ['a column', ['S.02.01,R0030', 'S.05.01,R0030'], {}, ['S.02.01 R0030', 'S.05.01 R0030']],
    ['a title, without the date after it', ['Report S.02.01 31.12.2025', 'R0030'], {}, ['S.02.01 R0030']],
    ['each title', ['S.02.01', 'R0030', 'S.05.01 Premiums', 'R0030'], {}, ['S.02.01 R0030', 'S.05.01 R0030']],
    ['no remark', ['S.02.01', 'R0030', 'see S.05.01', 'R0040'], {}, ['S.02.01 R0030', 'S.02.01 R0040']],
    [
      'a header above',
      ['S.02.01,,S.05.01', 'R0030,R0040,R0030'],
      {},
      ['S.02.01 R0030', 'S.02.01 R0040', 'S.05.01 R0030'],
    ],
    ['the name of the file', ['R0030'], { name: 'S.05.01/qrt_s020102_2025.csv' }, ['S.02.01.02 R0030']],
    ['the option, which adds the variant', ['S.02.01', 'R0030'], { template: 's020102' }, ['S.02.01.02 R0030']],
    ['the option, which chooses', ['R0030'], { name: 'S.02.01+S.05.01.csv', template: 'S.05.01' }, ['S.05.01 R0030']],
    ['no row of the contents', ['S.01.01', 'S.02.01,R0030', 'S.05.01,R0040'], {}, ['S.01.01 R0030', 'S.01.01 R0040']],
  ])('takes it from %s', async (_, lines, options, expected) => {
    expect(await references(lines, options)).toEqual(expected);
  });

  it('asks where none is named, even if only one fits', async () => {
    await expect(labelled(['R0030', 'R0060'])).rejects.toMatchObject({
      code: 'no-template',
      message: expect.stringMatching(/All its codes are in S\.02\.01\..*--template/),
    });
  });

  it('asks where two are named', async () => {
    await expect(labelled(['Both S.02.01 and S.05.01', 'R0030'])).rejects.toThrow(/several.*S\.02\.01, S\.05\.01/);
  });

  it('says so when the file overrules the option', async () => {
    const { notes } = await labelled(['S.02.01', 'R0030'], { template: 'S.05.01' });
    expect(notes).toContain('--template S.05.01 was not used: the file names S.02.01.');
  });
});

describe('choosing the label', () => {
  it('steps down to an older act where the newer lacks the code, and shows it', async () => {
    expect((await labelled(['R0030', 'R0060'], BALANCE)).rows()).toEqual([
      ['R0030', 'Brevetti', 'new'],
      ['R0060', 'Vecchi crediti', 'old solo'],
    ]);
  });

  it('says where a code is that the act asked for lacks', async () => {
    const { codes } = await labelled(['R0060'], { ...BALANCE, act: 'new' });
    expect(codes[0].reason.message).toMatch(/not in the text of new.*in Italian \(old solo\)/);
  });

  it('takes the act that is asked for, and says that it is repealed', async () => {
    const { rows, notes } = await labelled(['code', 'R0030'], { ...BALANCE, act: 'old' });
    expect(rows()).toEqual([
      ['code', 'Label (it, old solo)'],
      ['R0030', 'Vecchi brevetti'],
    ]);
    expect(notes[0]).toMatch(/Act old, which is repealed/);
  });

  it('names the act in each row where templates are from different acts', async () => {
    const { rows } = await labelled(['template,code', 'S.02.01,R0040', 'S.06.02,C0230']);
    expect(rows().map((row) => row.at(-1))).toEqual(['Source (it)', 'new', 'old solo']);
  });

  it('gives both labels where solo and group differ, until a scope is named', async () => {
    const labelOf = async (options) =>
      (await labelled(['R0050'], { template: 'S.01.02', lang: 'lv', catalogue: undefined, ...options })).labels.A1;
    const [solo, group] = ['Licencēšanas valsts', 'Grupas uzraudzības iestādes valsts'];
    expect(await labelOf({ official: true })).toMatch(new RegExp(`\\] ${solo} \\[group\\] ${group}$`));
    expect(await labelOf({ scope: 'group' })).toBe(group);
    expect(await labelOf({ template: 'S.01.02.04' })).toBe(group);
  });

  it("falls back on the grid's label with its headings", async () => {
    expect((await labelled(['R0040'], { template: 'S.05.01' })).labels.A1).toBe('Premi › Netto');
  });

  it('names a row without a grid by what its cells’ names share', async () => {
    expect((await labelled(['R0010'], { template: 'S.23.01' })).labels).toEqual({ A1: 'Capitale' });
  });

  it('gives no label to a cell that the text names twice', async () => {
    expect((await labelled(['C0010/R0040'], { template: 'S.23.01' })).labels).toEqual({ A1: '' });
  });

  it('gives none to the codes of a template that it does not know', async () => {
    expect((await labelled(['SPV.01.01.20', 'R0030'], BALANCE)).labels).toEqual({ A2: '' });
    expect((await labelled(['SPV.01.01.20 R0030'], BALANCE)).labels).toEqual({ A1: '' });
  });

  it('points out a code that means something else in another act', async () => {
    const options = { template: 'S.05.01', lang: 'lv', catalogue: undefined };
    expect((await labelled(['C0200/R1200'], options)).codes[0].notes.join()).toContain('differs between acts');
  });

  it('never answers in another language, and lists unknown codes', async () => {
    const { codes } = await labelled(['R0030', 'R0040', 'R0999'], { ...BALANCE, lang: 'lv' });
    expect(codes.map(({ label, notes }) => label || notes[0])).toEqual([
      'Patenti',
      expect.stringContaining('not at hand in Latvian'),
      expect.stringContaining('No text in the catalogue has S.02.01 R0999'),
    ]);
  });
});

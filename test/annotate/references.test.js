// Against the shipped catalogue, whose forms have the tables and the crossed-out cells.
import { describe, expect, it } from 'vitest';
import { label } from '../../src/index.js';
import { labelled } from './catalogue.js';

const shipped = (lines, options) => labelled(lines, { catalogue: undefined, ...options });
const outcomes = async (lines, options) =>
  (await shipped(lines, options)).codes.map(({ label, reason }) => label || reason.type);
const BALANCE = { template: 'S.02.01.02' };
const [INTANGIBLES, TAXES] = ['Attività immateriali', 'Attività fiscali differite'];

describe('the table of a code', () => {
  it.each([
    ['the title', ['S.25.05.21.02', 'R0310,6'], {}],
    ['the option', ['R0310,6'], { template: 'S.25.05.21.02' }],
    ['the column above', ['S.25.05.21', 'Code,C0100', 'R0310,6'], {}],
    ['the column beside', ['S.25.05.21,R0310,C0100,6'], {}],
  ])('is told by %s', async (_, lines, options) => {
    expect((await outcomes(lines, options)).at(-1)).toContain('imposte differite');
  });

  it('changes with the header', async () => {
    const lines = ['S.25.05.21', 'Code,C0010,C0070', 'R0310,1,2', '', 'Code,C0100', 'R0310,6'];
    const { labels } = await shipped(lines);
    expect(labels.A3).toContain(label('S.25.05.21.01 R0310', 'it'));
    expect(labels.A6).toContain(label('S.25.05.21.02 R0310', 'it'));
    expect(labels.A3).not.toBe(labels.A6);
  });
});

describe('the template of a row', () => {
  const FUNDS = expect.stringContaining('fondi propri');

  it.each(['QRT_S.23.01', 'QRT S.23.01', 'Template S.23.01.01', 's2md_tS.23.01.01.01', 'acme_S.23.01'])(
    'is read from %s',
    async (named) => {
      expect(await outcomes([`${named},C0010,R0500`], BALANCE)).toEqual([FUNDS]);
    },
  );

  it('is read from a column of titles, and holds for the rows below', async () => {
    expect(await outcomes(['S.02.01 Balance,R0030', 'S.23.01 Funds,R0500'], BALANCE)).toEqual([INTANGIBLES, FUNDS]);
    expect(await outcomes(['S.23.01.01,R0500', ',R0540'], BALANCE)).toEqual([FUNDS, FUNDS]);
  });

  it('is not read from a remark', async () => {
    expect(await outcomes(['R0030,see also S.23.01', 'R0040,'], BALANCE)).toEqual([INTANGIBLES, TAXES]);
  });

  it.each(['PFE.02.01.30.01', 'XY.02.01', 'C 01.00', 'T2D'])('is reported where it is %s', async (named) => {
    const { codes } = await shipped(['S.02.01.02,R0030', `${named},R0040`], BALANCE);
    expect(codes.map((code) => code.label)).toEqual([INTANGIBLES, '']);
    expect(codes[1].notes[0]).toContain(named.slice(0, 8));
  });

  it('is open where only other rows have one', async () => {
    const { codes, open } = await shipped(['S.02.01.02 R0030', 'R0040']);
    expect(codes[1].reason.type).toBe('template-open');
    expect(open).toEqual({ question: 'template', candidates: expect.arrayContaining(['S.02.01']) });
  });
});

describe('references in text', () => {
  it('get their labels in place', async () => {
    const lines = ['Rule,Formula', 'A,"{S.02.01.02.01,r0030,c0010} <= {S.02.01.02.01,r0040,c0010}"', 'B,none'];
    const { rows, codes } = await shipped(lines);
    expect(rows().map((row) => row[2])).toEqual([
      expect.stringMatching(/^Label/),
      `{S.02.01.02.01,r0030,c0010} ⟦${INTANGIBLES}⟧ <= {S.02.01.02.01,r0040,c0010} ⟦${TAXES}⟧`,
      '',
    ]);
    expect(codes.map(({ cell }) => cell)).toEqual(['B2', 'B2']);
  });

  it('take the template of their row, unless they name a table of their own', async () => {
    const lines = ['S.02.01.02.01,"{r0030} = {T2D,r0040,c0010}"', 'S.02.01.02.01,Is R0040 too high?'];
    expect(await outcomes(lines)).toEqual([INTANGIBLES, 'foreign', TAXES]);
  });

  it('are all counted: marked, in ranges, mistyped', async () => {
    const lines = ['Code,Value', 'R0030,1', 'R0040 (restated),2', 'R0030*,3', 'R0030-R0040,4', 'R00300,5'];
    const range = `${INTANGIBLES} … ${TAXES}`;
    expect(await outcomes(lines, BALANCE)).toEqual([INTANGIBLES, TAXES, INTANGIBLES, range, 'malformed']);
  });

  it('are read whole where a formula lacks its quotes', async () => {
    const { codes } = await shipped(['A,{S.02.01.02.01,r0030,c0010} <= {S.23.01.01.01,r0500,c0010}']);
    expect(codes.map(({ reference }) => reference)).toEqual(['S.02.01.02.01 C0010/R0030', 'S.23.01.01.01 C0010/R0500']);
  });

  it('are not labelled twice', async () => {
    const first = await shipped(['Rule,Text', 'A,Is R0030 above R0040?'], BALANCE);
    expect((await shipped(first.content, BALANCE)).codes).toHaveLength(2);
  });
});

describe('a value in a crossed-out cell', () => {
  const warned = async (lines) =>
    (await shipped(lines, { template: 'S.23.01.01' })).crossedOut.map(({ cell, count, reference }) => [
      cell,
      count,
      reference,
    ]);
  const CELL = 'S.23.01.01 C0030/R0010';

  it.each([
    ['a grid', ['Code,C0020,C0030', 'R0010,1,2', 'R0040,3,'], [['C2', 1, CELL]]],
    ['a list', ['1,R0010,C0020,5', '2,R0010,C0030,0'], [['D2', 1, CELL]]],
    ['a header', ['Entity,R0010/C0020,R0010/C0030', 'A,1,2', 'B,3,4'], [['C2', 2, CELL]]],
  ])('is warned of in %s', async (_, lines, expected) => {
    expect(await warned(lines)).toEqual(expected);
  });

  it('is not, where the cell is empty or has a stroke', async () => {
    expect(await warned(['Code,C0020,C0030', 'R0010,1,', 'R0030,1,-'])).toEqual([]);
    expect(await warned(['1,R0010,C0030,'])).toEqual([]);
  });
});

import { describe, expect, it } from 'vitest';
import { catalogueOf } from '../../support/catalogue-of.js';
import { act, axis, edition, row } from '../../support/small-catalogue.js';
import { forms } from '../../support/small-forms.js';

// The act prints the taxonomy's second table first.
const text = edition('new', 'it', [
  axis('S.98.01.01', 'C0100', 'Data', 1),
  axis('S.98.01.01', 'R0010', 'Vasi', 1),
  axis('S.98.01.01', 'R0050', 'Vasi rotti', 1),
  axis('S.98.01.01', 'C0010', 'Valore', 2),
  axis('S.98.01.01', 'R0010', 'Felci', 2),
  axis('S.98.01.01', 'R0090', 'Palme', 2),
  row('S.98.01', 'solo', ['C0010/R0010'], 'Felci'),
  row('S.98.01', 'solo', ['C0100/R0010'], 'Vasi'),
]);
const catalogue = catalogueOf([act('new', 'in-force')], [text], [], forms);
const today = (reference, options) => catalogue.lookup(reference, options).cells.filter(({ current }) => current);

describe('cells', () => {
  it("come from every taxonomy, today's first, with what the next does", () => {
    const facts = {
      metric: null,
      dimensions: {},
      table: 'S.98.01.01.01',
      row: 'R0020',
      column: 'C0020',
      type: 'monetary',
      entryPoints: ['ars', 'tep'],
    };
    const next = {
      taxonomy: '1.10',
      change: 'changed',
      aspects: ['crossedOut', 'rowParent'],
      to: { crossedOut: false, rowParent: null },
    };
    expect(catalogue.lookup('S.98.01 C0020/R0020').cells).toEqual([
      { taxonomy: '1.2', current: true, ...facts, crossedOut: true, rowParent: 'R0010', next },
      { taxonomy: '1.10', current: false, ...facts, crossedOut: false, rowParent: null },
    ]);
  });

  it.each([
    ['S.98.01.01 C0010/R0010', { change: 'kept' }],
    ['S.98.01.01 C0010/R0030', { change: 'changed', aspects: ['type'], to: { type: 'monetary' } }],
    ['S.98.01.01 C0100/R0050', { change: 'moved', aspects: ['table'], to: { table: 'S.98.01.01.03' } }],
    ['S.98.01.01 Z0010', { change: 'kept' }],
    ['SR.98.01.01 C0100/R0010', { change: 'removed' }],
    ['E.98.02 EC0020', { change: 'removed' }],
  ])('%s becomes %j', (reference, next) => {
    expect(today(reference).map((cell) => cell.next)).toEqual([{ taxonomy: '1.10', aspects: [], ...next }]);
  });

  it('of a list have no row, and a key has no type', () => {
    expect(today('E.98.02.16 EC0010-EC0020')).toMatchObject([
      { row: null, type: null, key: 'optional' },
      { row: null, type: 'string' },
    ]);
    expect(today('E.98.02.16 EC0020/ER0010')).toEqual([]);
  });

  it('are narrowed by scope', () => {
    expect(today('S.98.01 R0050', { scope: 'group' }).map(({ table }) => table)).toEqual(['S.98.01.04.01']);
  });

  it('give way to the variants where there are no codes', () => {
    const { cells, filings } = catalogue.lookup('S.98.01.04');
    expect(cells).toEqual([]);
    expect(filings.map(({ taxonomy, entryPoints }) => [taxonomy, ...entryPoints.map(({ code }) => code)])).toEqual([
      ['1.2', 'qrg'],
      ['1.10', 'qrg', 'qrb'],
    ]);
  });
});

describe('a table number', () => {
  it.each([
    ['S.98.01.01.01 R0010', 'Felci'],
    ['S.98.01.01.02 R0010', 'Vasi'],
  ])("is the taxonomy's, whatever the printed order: %s", (reference, label) => {
    expect(catalogue.lookup(reference).matches.map((match) => match.label)).toEqual([label, label]);
    expect(new Set(today(reference).map(({ table }) => table))).toEqual(new Set([reference.split(' ')[0]]));
  });

  it("does not answer with another table's code", () => {
    expect(catalogue.lookup('S.98.01.01.01 R0050').miss).toMatchObject({
      reason: 'unknown-code',
      nearest: ['S.98.01.01.02 R0050'],
    });
  });

  it('keeps a code that the forms have dropped, and says so', () => {
    const { matches, notes } = catalogue.lookup('S.98.01.01.01 R0090');
    expect(matches.map(({ label }) => label)).toEqual(['Palme']);
    expect(notes).toContain("Today's forms (taxonomy 1.2) have no S.98.01.01.01 R0090.");
  });
});

it.each([
  ['S.98.01 R0030', 'unknown-code', ['qrt fetch 2023/894 --lang de', 'qrt fetch 1.2']],
  ['S.98.01 R0010', 'other-language', ['qrt fetch 2023/894 --lang de', 'qrt fetch 1.2']],
  ['E.98.02 EC0020', 'unknown-template', ['qrt fetch 1.2']],
  ['T.98.03', 'unknown-template', ['qrt fetch 1.10']],
  ['S.98.01 R0777', 'unknown-code', null],
])('a miss of %s stays %s, and says how to get a text that exists', (reference, reason, commands) => {
  const { miss } = catalogue.lookup(reference, { lang: 'de' });
  expect([miss.reason, miss.message.match(/qrt fetch [^"]+/g)]).toEqual([reason, commands]);
});

it.each([
  [{ filer: 'group', frequency: 'quarterly' }, ['S.98.01.04']],
  [{ filer: 'group', frequency: 'annual' }, []],
  [{ filer: 'branch' }, ['E.98.02.16']],
  [{ filer: 'ring-fenced-fund' }, ['SR.98.01.01']],
  [{ template: 's9801', scope: 'solo' }, ['S.98.01.01', 'SR.98.01.01']],
  [{ act: 'new' }, []],
])('the filings for %j are %j', (filter, variants) => {
  expect(catalogue.filings(filter).map(({ variant }) => variant)).toEqual(variants);
});

it('which taxonomy is current is data', () => {
  const noted = (current) => catalogueOf([], [], [], { ...forms, notes: { current, taxonomies: [] } });
  expect(noted('1.10').lookup('S.98.01 R0010').cells[0]).toMatchObject({ taxonomy: '1.10', current: true });
  expect(noted('1.10').changes()).toMatchObject({ from: '1.2', to: '1.10' });
  expect(() => noted('3.0')).toThrow('The current taxonomy is 3.0');
});

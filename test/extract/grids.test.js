// What becomes of the lines of a grid. The entries that each rule gives are in test/fixtures/extract/grids/.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extractGrids } from '../../src/extract/grids/index.js';
import { Ledger } from '../../src/extract/ledger.js';
import { entrySchema } from '../../src/model/schema.js';
import { readText } from '../../src/read/text.js';
import { sourceOf } from '../support/made-up-text.js';

const { language } = sourceOf([]);
const HEADING = ['S.99.01.01', '', 'Muster', ''];

/** The entries and the balance of lines under a variant's heading. A `|` stands for a tab. */
function read(lines) {
  const blocks = readText([...HEADING, ...lines].join('\n').replaceAll('|', '\t'));
  const ledger = new Ledger();
  const drafts = extractGrids(blocks, { language, ledger, annex: 'I', scope: null }, []);
  return { drafts, balance: ledger.balance(blocks) };
}

test.each([
  { input: ['Äpfel|R0010', '', 'Muster', '', 'Kohl|R0020'], lines: [7, 7], reason: 'may have lost its code' },
  { input: ['Menge|Preis|Summe', 'C0010|C0020|'], lines: [5, 6], reason: 'the column "Summe" has no code' },
  { input: ['|Menge|Preis', '', 'Äpfel|R0010|'], lines: [5, 5], reason: 'a header has no column codes' },
  { input: ['Äpfel|R0010|', 'Birnen||'], lines: [6, 6], reason: 'neither a label nor a heading' },
])('it is reported that $reason', ({ input, lines, reason }) => {
  expect(read(input).balance.reports).toEqual([{ lines, reason: expect.stringContaining(reason) }]);
});

test('labels that cannot be paired are reported, and so are their codes', () => {
  const { balance } = read(['Kernobst', '', 'Äpfel', '', 'Birnen', '', 'R0010|', 'R0020|']);
  expect(balance.unaccounted).toBe(3);
  expect(balance.reports.map(({ lines }) => lines[0])).toEqual([5, 7, 9, 11]);
});

test('repeats are furniture', () => {
  const page = ['||Menge|Preis', '||C0010|C0020', 'Äpfel|R0010|', ''];
  expect(read([...page, '(cont.)', '', ...page, 'X|X|X']).balance).toEqual({
    lines: 10,
    inEntries: 5,
    furniture: { 'continuation-mark': 1, 'repeated-header': 2, 'repeated-row': 1, 'empty-cells': 1 },
    unaccounted: 0,
    reports: [],
  });
});

test('any jumble of cells gives valid entries, keeps every code and explains every line', () => {
  const cell = fc.constantFrom('', '', 'X', '(cont.)', 'Äpfel', 'Birnen', 'R0010', 'R0020', 'C0010', 'C0020', 'Z0010');
  const line = fc.array(cell, { maxLength: 4 }).map((cells) => cells.join('|'));
  const property = fc.property(fc.array(line, { maxLength: 14 }), (lines) => {
    const { drafts, balance } = read(lines);
    const axes = drafts.filter(({ kind }) => kind === 'axis');
    for (const draft of drafts) entrySchema.parse({ id: 'a', act: 'a', lang: 'de', ...draft });
    expect(new Set(axes.map(({ codes }) => codes[0]))).toEqual(new Set(lines.join().match(/[RCZ]\d{4}/g)));
    expect(balance.reports.filter(({ reason }) => !reason.startsWith('S.99.01.01: '))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extractGrids } from '../../src/extract/grids/index.js';
import { Ledger } from '../../src/extract/ledger.js';
import { entrySchema } from '../../src/model/schema.js';
import { readText } from '../../src/read/text.js';
import { sourceOf } from '../support/made-up-text.js';

const { language } = sourceOf([]);
const blocksOf = (lines) => readText(lines.join('\n').replaceAll('|', '\t'));
const HEADING = ['S.99.01.01', '', 'Muster', ''];

function extract(blocks, evidence = []) {
  const ledger = new Ledger();
  const drafts = extractGrids(blocks, { language, ledger, annex: 'I', scope: null }, evidence);
  const ofKind = (kind) => drafts.filter((draft) => draft.kind === kind);
  return { drafts, templates: ofKind('template'), axes: ofKind('axis'), balance: ledger.balance(blocks) };
}

const read = (lines, evidence) => extract(blocksOf(lines), evidence);
const spaced = (...lines) => lines.flatMap((line) => [line, '']);

/** `'C0010/R0010 Label'` as an instruction row. */
function instruction(row) {
  const [, code, label] = /^(\S+) (.*)/.exec(row);
  const codes = code.includes('-') ? { range: code, codes: [] } : { codes: [code] };
  return { kind: 'instruction', template: 'S.99.01', scope: 'solo', label, ...codes };
}

const outline = ({ codes, parents = [], label }) => `${codes[0]} ${[...parents, label || '?'].join(' > ')}`;
const firstVariant = ({ axes }) => axes.filter(({ template }) => template === 'S.99.01.01');

function check(cases) {
  test.each(cases)('$title', ({ input, instructions = [], result }) => {
    const grid = read([...HEADING, ...input], instructions.map(instruction));
    expect(firstVariant(grid).map(outline)).toEqual(result);
  });
}

describe('variants', () => {
  test.each([
    { title: 'code and title on two lines', input: ['S.99.01.01', '', 'Obst'], result: ['S.99.01.01 Obst'] },
    { title: 'on one line', input: ['SR.99.01.01 — Obst'], result: ['SR.99.01.01 Obst'] },
    { title: 'quoted', input: ['„S.99.01.01', '', 'Obst'], result: ['S.99.01.01 Obst'] },
    {
      title: 'glued to the end of the grid before',
      input: ['S.99.01.01**Obst**', '', 'Summe**S.99.01.04****Gemüse****Knollen**'],
      result: ['S.99.01.01 Obst', 'S.99.01.04 Gemüse'],
    },
    {
      title: "a table's code and a sentence start none",
      input: spaced('S.99.01.01**Obst**', 'S.98.01.01.02**Kerne**', 'S.97.01.01 erhält folgende Fassung:'),
      result: ['S.99.01.01 Obst'],
    },
    {
      title: 'a heading that is repeated',
      input: spaced('S.99.01.01', 'Obst', 'Äpfel|R0010', 'S.99.01.01', 'Obst', 'Birnen|R0020'),
      result: ['S.99.01.01 Obst'],
    },
  ])('$title', ({ input, result }) => {
    expect(read(input).templates.map(({ template, label }) => `${template} ${label}`)).toEqual(result);
  });

  test('a variant that a table of contents or an obligation names is listed as lost', () => {
    const contents = ['S.01.01.01**Inhalt**', '', 'S.99.01.01|Obst|R0010', 'S.99.02.01|Gemüse|R0020', ''];
    const obligation = { kind: 'obligation', template: 'S.99.03.01', source: { lines: [1, 1] } };
    const { templates } = read([...contents, 'S.99.01.01', '', 'Sorte|Menge', 'C0010|C0020'], [obligation]);
    expect(templates.map(({ template, label, grid }) => [template, label, grid])).toEqual([
      ['S.01.01.01', 'Inhalt', 'printed'],
      ['S.99.01.01', 'Obst', 'printed'],
      ['S.99.02.01', 'Gemüse', 'lost'],
      ['S.99.03.01', '', 'lost'],
    ]);
    expect(templates[1].flags).toMatchObject([{ type: 'title-from-contents' }]);
  });

  test('a title that stands again is reported, since a code may be lost', () => {
    const { balance } = read([...HEADING, 'Äpfel|R0010', '', 'Muster', '', 'Kohl|R0010']);
    expect(balance.reports).toContainEqual({ lines: [7, 7], reason: expect.stringContaining('lost its code') });
  });
});

describe('rows', () => {
  const fruit = ['R0010 Äpfel', 'R0020 Birnen'];
  check([
    { title: 'code in any cell', input: ['Äpfel|R0010|X|', 'Birnen|||R0020'], result: fruit },
    { title: "code in the label's cell", input: ['Äpfel R0010||', 'R0020 Birnen||'], result: fruit },
    { title: 'pairs glued into a paragraph', input: ['Äpfel **R0010**Birnen **R0020**'], result: fruit },
    { title: 'a code with a space, and one twice', input: ['Äpfel|R 0010|', 'Birnen|R0020||R0020'], result: fruit },
    { title: 'a closing quotation mark', input: ['Äpfel|R0010|', 'Birnen|R0020“|'], result: fruit },
    { title: 'interleaved', input: spaced('Äpfel', 'R0010', 'Birnen', 'R0020'), result: fruit },
    { title: 'labels before their codes', input: [...spaced('Äpfel', 'Birnen'), 'R0010|', 'R0020|'], result: fruit },
    { title: 'labels after their codes', input: ['R0010|', 'R0020|', '', ...spaced('Äpfel', 'Birnen')], result: fruit },
    {
      title: 'codes keep their printed order',
      input: spaced('Äpfel', 'Birnen', 'R0130', 'R0021'),
      result: ['R0130 Äpfel', 'R0021 Birnen'],
    },
    {
      title: 'a label wrapped over two lines keeps its hyphen',
      input: ['Johannis-', 'beeren', '', 'R0010'],
      result: ['R0010 Johannis- beeren'],
    },
    {
      title: 'one label too many and no evidence leaves the labels empty',
      input: [...spaced('Kernobst', 'Äpfel', 'Birnen'), 'R0010|', 'R0020|'],
      result: ['R0010 ?', 'R0020 ?'],
    },
    {
      title: 'the instructions tell a heading from the labels, and lend no wording',
      input: [...spaced('Kernobst', 'Äpfel', 'Birnen'), 'R0010|', 'R0020|'],
      instructions: ['R0010 Kernobst – Äpfel, geerntet', 'R0020 Kernobst – Birnen, geerntet'],
      result: ['R0010 Kernobst > Äpfel', 'R0020 Kernobst > Birnen'],
    },
    {
      title: 'instructions that spell a number out',
      input: [...spaced('Handelsware', '1. Wahl', '2. Wahl'), 'R0010|', 'R0020|'],
      instructions: ['R0010 Handelsware – erste Wahl', 'R0020 Handelsware – zweite Wahl'],
      result: ['R0010 Handelsware > 1. Wahl', 'R0020 Handelsware > 2. Wahl'],
    },
    {
      title: 'another variant tells a heading from the labels',
      input: spaced('Äpfel', 'Beeren', 'Kiwis', 'R0010', 'R0020', 'S.99.01.04**Muster**', 'Äpfel|R0010', 'Kiwis|R0020'),
      result: ['R0010 Äpfel', 'R0020 Beeren > Kiwis'],
    },
    {
      title: 'counts that agree by chance yield to the evidence',
      input: spaced('Kernobst', 'Äpfel', 'R0010', 'R0020', 'S.99.01.04**Muster**', 'Äpfel|R0010', 'Birnen|R0020'),
      result: ['R0010 Kernobst > Äpfel', 'R0020 Kernobst > ?'],
    },
    {
      title: 'a code without a label does not take the next heading',
      input: ['|R0010|', 'Ernte||', 'Äpfel|R0020|'],
      result: ['R0010 ?', 'R0020 Ernte > Äpfel'],
    },
    {
      title: 'the commonest printing wins',
      input: spaced('Johannisbeereu|R0010', 'Johannisbeeren|R0010', 'Johannisbeeren|R0010'),
      result: ['R0010 Johannisbeeren'],
    },
    {
      title: 'two printings that contradict each other settle nothing',
      input: spaced('Äpfel|R0010', 'Birnen|R0010'),
      result: ['R0010 ?'],
    },
    {
      title: 'Z codes beside, before and under their labels',
      input: ['Land|Z0010|', '', ...spaced('Jahr', 'Z0020', 'Sorte **Z0030**'), 'Äpfel|R0010'],
      result: ['Z0010 Land', 'Z0020 Jahr', 'Z0030 Sorte', 'R0010 Äpfel'],
    },
  ]);

  test('a lost code comes from the variant that prints it, and is flagged', () => {
    const sibling = ['S.99.01.04**Muster**', '', 'Äpfel|R0010', 'Birnen|R0020', 'Kiwis|R0030'];
    const axes = firstVariant(read([...HEADING, 'Äpfel|R0010', 'Birnen|', 'Kiwis|R0030', '', ...sibling]));
    expect(axes.map(outline)).toEqual([...fruit, 'R0030 Kiwis']);
    expect(axes[1].flags).toEqual([{ type: 'code-inferred', detail: expect.stringContaining('S.99.01.04') }]);
  });

  test('an unsettled label is flagged and its lines are reported', () => {
    const { axes, balance } = read([...HEADING, ...spaced('Kernobst', 'Äpfel', 'Birnen'), 'R0010|', 'R0020|']);
    expect(axes[0].flags).toMatchObject([{ type: 'label-missing' }]);
    expect(balance.unaccounted).toBe(3);
    expect(balance.reports.map(({ lines }) => lines[0])).toEqual([5, 7, 9, 11]);
  });
});

describe('headings over rows', () => {
  check([
    {
      title: 'a heading that repeats the rows before it ends with them',
      input: ['Ernte||', 'Brutto|R0010|', 'Netto|R0020|', 'Absatz||', 'Brutto|R0030|', 'Netto|R0040|', 'Lohn|R0050|'],
      result: [
        'R0010 Ernte > Brutto',
        'R0020 Ernte > Netto',
        'R0030 Absatz > Brutto',
        'R0040 Absatz > Netto',
        'R0050 Lohn',
      ],
    },
    {
      title: 'a heading ends where the instructions stop naming it',
      input: ['Kernobst||', 'Äpfel|R0010|', 'Kohl|R0020|'],
      instructions: ['R0010 Kernobst – Äpfel', 'R0020 Kohl'],
      result: ['R0010 Kernobst > Äpfel', 'R0020 Kohl'],
    },
    {
      title: 'an outer heading stays over parallel sections',
      input: ['Obst||', 'Ernte||', 'Brutto|R0010|', 'Absatz||', 'Brutto|R0020|'],
      result: ['R0010 Obst > Ernte > Brutto', 'R0020 Obst > Absatz > Brutto'],
    },
    {
      title: "a misspelt repeat of the table's title is no heading, and a shorter wording is one",
      input: [
        'Äpfel und Birnen – Übersicht der Ernte',
        '',
        '|C0010',
        'Birnen – Übersicht der Ernte|',
        'Rot|R0010',
        'Äpfel und Birnen – Ubersicht der Ernte|',
        'Grün|R0020',
      ],
      result: ['C0010 ?', 'R0010 Birnen – Übersicht der Ernte > Rot', 'R0020 Birnen – Übersicht der Ernte > Grün'],
    },
    {
      title: 'recurring labels break down the row above them',
      input: ['Äpfel|R0010', 'Rot|R0020', 'Grün|R0030', 'Birnen|R0040', 'Rot|R0050', 'Grün|R0060'],
      result: [
        'R0010 Äpfel',
        'R0020 Äpfel > Rot',
        'R0030 Äpfel > Grün',
        'R0040 Birnen',
        'R0050 Birnen > Rot',
        'R0060 Birnen > Grün',
      ],
    },
  ]);
});

describe('columns', () => {
  const harvest = ['C0010 Ernte > Brutto', 'C0020 Ernte > Netto'];
  check([
    {
      title: 'a spanning heading, and one with nothing under it',
      input: ['|Ernte||Summe', '|Brutto|Netto|', '|C0010|C0020|C0030'],
      result: [...harvest, 'C0030 Summe'],
    },
    { title: 'codes inside the cells', input: ['|Ernte|', '|Brutto C0010|Netto C0020'], result: harvest },
    {
      title: 'labels under the codes',
      input: ['|C0010|C0020', '|Brutto|Netto'],
      result: ['C0010 Brutto', 'C0020 Netto'],
    },
    {
      title: 'a header of loose paragraphs',
      input: spaced('Ernte', 'Ernte', 'Brutto', 'Netto', 'C0010', 'C0020'),
      result: harvest,
    },
    {
      title: 'codes with spaces between them, after a rule',
      input: ['Brutto|Netto', '-----|-----', '', 'C0010 C0020'],
      result: ['C0010 Brutto', 'C0020 Netto'],
    },
    {
      title: 'continuation marks',
      input: ['Brutto|Netto (Fort- setzung)|(cont.)', 'C0010|C0020|'],
      result: ['C0010 Brutto', 'C0020 Netto'],
    },
    { title: 'a caption is no label', input: ['Vereinfachungen **C0010**'], result: ['C0010 ?'] },
    {
      title: 'a header at the top of the page and its codes further down',
      input: ['|Brutto|Netto', 'Äpfel|R0010|', '|C0010|C0020'],
      result: ['C0010 Brutto', 'C0020 Netto', 'R0010 Äpfel'],
    },
    {
      title: 'a header that has slipped gives no labels',
      input: ['|Ernte||', '|Brutto|Netto|', '|C0010|C0020|C0030'],
      result: ['C0010 ?', 'C0020 ?', 'C0030 ?'],
    },
    {
      title: 'a repeat that has slipped yields to a sound one',
      input: ['Ernte||', 'Brutto|Netto|', '|C0010|C0020', '', '|Ernte|', '|Brutto|Netto', '|C0010|C0020'],
      result: harvest,
    },
    {
      title: 'a spanning heading that has slipped into the stub heads no rows',
      input: [
        '||Ernte|',
        '||Brutto|Netto',
        '||C0010|C0020',
        'Äpfel|R0010',
        '',
        'Ernte|||',
        '||Brutto|Netto',
        '||C0010|C0020',
        'Birnen|R0020',
      ],
      result: [...harvest, 'R0010 Äpfel', 'R0020 Birnen'],
    },
    {
      title: 'words marked as lost leave the label empty',
      input: ['|Ernte|', '||[…]', '|C0010|C0020'],
      result: ['C0010 Ernte', 'C0020 Ernte > ?'],
    },
  ]);

  test('a stated span ends a heading', () => {
    const blocks = blocksOf([...HEADING, '|Ernte||', '|Brutto|Netto|Lohn', '|C0010|C0020|C0030']);
    blocks[2].spans = [1, 2, 0, 1];
    expect(extract(blocks).axes.map(outline)).toEqual([...harvest, 'C0030 Lohn']);
  });
});

describe('tables', () => {
  const band = (columns, ...rows) => [
    `||${columns.map((code) => `Spalte ${code.slice(1)}`).join('|')}`,
    `||${columns.join('|')}`,
    ...rows.map((code) => `Zeile ${code.slice(1)}|${code}|`),
    '',
  ];
  const [left, right] = [
    ['C0010', 'C0020'],
    ['C0030', 'C0040'],
  ];
  const tablesOf = ({ templates, axes }) =>
    templates[0].tables.map(({ number, title }) =>
      [`${title}:`, ...axes.filter(({ table }) => table === number).map(({ codes }) => codes[0])].join(' '),
    );

  test.each([
    {
      title: 'bands of pages out of order make one table',
      input: [...band(right, 'R0020'), ...band(left, 'R0010'), ...band(left, 'R0020')],
      result: [': C0030 C0040 C0010 C0020 R0010 R0020'],
    },
    {
      title: 'the same rows under another caption are another table',
      input: ['Ernte', '', ...band(left, 'R0010'), 'Absatz', '', ...band(right, 'R0010')],
      result: ['Ernte: C0010 C0020 R0010', 'Absatz: C0030 C0040 R0010'],
    },
    {
      title: 'a list goes on after a continuation mark, and not without one',
      input: [...band(left), '(Forts.)', '', ...band(right), ...band(['C0050', 'C0060'])],
      result: [': C0010 C0020 C0030 C0040', ': C0050 C0060'],
    },
    {
      title: 'rows under a stale header go where the instructions put them',
      input: [...band(left), ...band(right, 'R0010'), ...band(left, 'R0020')],
      instructions: ['C0030/R0010 Zeile 0010', 'C0030/R0020 Zeile 0020'],
      result: [': C0010 C0020', ': C0030 C0040 R0010 R0020'],
    },
  ])('$title', ({ input, instructions = [], result }) => {
    expect(tablesOf(read([...HEADING, ...input], instructions.map(instruction)))).toEqual(result);
  });

  test('bands are stitched when the whole source is one line', () => {
    const blocks = blocksOf([...HEADING, ...band(left), '(cont.)', '', ...band(right)]);
    expect(tablesOf(extract(blocks.map((block) => ({ ...block, lines: [1, 1] }))))).toEqual([
      ': C0010 C0020 C0030 C0040',
    ]);
  });

  test('one code keeps its two meanings in two tables', () => {
    const { axes } = read([...HEADING, '|C0010', 'Äpfel|R0010', '', '|C0020', 'Lohnkosten|R0010']);
    const rows = axes.filter(({ axis }) => axis === 'row');
    expect(rows.map(({ table, label }) => `${table} ${label}`)).toEqual(['1 Äpfel', '2 Lohnkosten']);
  });

  test.each([
    { title: 'a whole grid', input: band(left, 'R0010'), instructions: ['C0010/R0010 Zeile'], result: undefined },
    {
      title: 'rows under one band only',
      input: [...band(left, 'R0010', 'R0020', 'R0030', 'R0040'), ...band(right, 'R0010')],
      result: 'Under columns C0030 to C0040, rows are missing: R0020, R0030, R0040.',
    },
    {
      title: 'a continuation mark with nothing after it',
      input: [...band(left), '(cont.)'],
      result: 'The grid ends with a mark that it is continued.',
    },
    {
      title: 'a range of the instructions that runs past the end',
      input: band(left, 'R0010'),
      instructions: ['C0010/R0010-R0300 Zeilen'],
      result: 'The instructions have codes that the grid lacks: R0300.',
    },
  ])('missing pages: $title', ({ input, instructions = [], result }) => {
    const [template] = read([...HEADING, ...input], instructions.map(instruction)).templates;
    expect([template.grid, template.flags?.[0].detail]).toEqual([result ? 'partial' : 'printed', result]);
  });

  test('repeats are furniture', () => {
    const { balance } = read([...HEADING, ...band(left, 'R0010'), '(cont.)', '', ...band(left, 'R0010'), 'X|X|X']);
    expect(balance).toEqual({
      lines: 10,
      inEntries: 5,
      furniture: { 'continuation-mark': 1, 'repeated-header': 2, 'repeated-row': 1, 'empty-cells': 1 },
      unaccounted: 0,
      reports: [],
    });
  });
});

test('any jumble of cells gives valid entries, keeps every code and explains every line', () => {
  const cell = fc.constantFrom('', '', 'X', '(cont.)', 'Äpfel', 'Birnen', 'R0010', 'R0020', 'C0010', 'C0020', 'Z0010');
  const line = fc.array(cell, { maxLength: 4 }).map((cells) => cells.join('|'));
  const property = fc.property(fc.array(line, { maxLength: 14 }), (lines) => {
    const { drafts, axes, balance } = read([...HEADING, ...lines]);
    for (const draft of drafts) entrySchema.parse({ id: 'a', act: 'a', lang: 'de', ...draft });
    expect(new Set(axes.map(({ codes }) => codes[0]))).toEqual(new Set(lines.join().match(/[RCZ]\d{4}/g)));
    expect(balance.reports.filter(({ reason }) => !reason.startsWith('S.99.01.01: '))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

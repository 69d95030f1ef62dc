import { describe, expect, it } from 'vitest';
import { checklistOf } from '../../src/catalogue/checklist/checklist.js';
import { itemsFor } from '../../src/catalogue/checklist/items.js';
import { checklistSheets } from '../../src/catalogue/checklist/sheets.js';
import { codeOfCell } from '../../src/catalogue/forms/cells.js';
import { openCatalogue } from '../../src/index.js';
import { meaningBetween } from '../../src/model/meaning.js';
import { interfaceIn } from '../../src/platform/locales.js';
import { groupBy } from '../../src/util/group-by.js';

const catalogue = await openCatalogue();
const { forms } = catalogue;
const itemsOf = (options, lang = 'en') => checklistOf(catalogue, interfaceIn(lang), options).items;
const all = itemsOf({});
const about = (items, place, code) =>
  items.filter(({ lines }) => lines.some((line) => line.place === place && line.code === code));

describe('no cell whose data point, list or meaning changes', () => {
  const pointOf = ({ metric, dimensions }) => `${metric} ${Object.entries(dimensions).sort()}`;
  const keyOf = (cell) => `${cell.table} ${codeOfCell(cell)}`;
  const codesOf = (cell) =>
    String(
      forms
        .values(cell)
        ?.map(({ code }) => code)
        .sort(),
    );
  const filled = (version) => forms.allCells(version).filter(({ crossedOut }) => !crossedOut);
  const next = new Map(filled('2.10.0').map((cell) => [keyOf(cell), cell]));
  // Compared cell by cell, without the code that finds changes.
  const changing = filled('2.8.2').flatMap((cell) => {
    const now = next.get(keyOf(cell));
    if (!now) return [];
    const hasMeaning = meaningBetween(catalogue.meaningChanges(), [cell.table, codeOfCell(cell)], '2.8.2', '2.10.0');
    return [
      ...(hasMeaning ? [{ cell, kinds: ['meaning'], remarks: ['new-meaning'] }] : []),
      ...(codesOf(cell) !== codesOf(now) ? [{ cell, kinds: ['values', 'type'], remarks: ['new-values'] }] : []),
      ...(pointOf(cell) !== pointOf(now)
        ? [
            {
              cell,
              kinds: ['meaning', 'values', 'type', 'remodelled'],
              remarks: ['new-meaning', 'new-values', 'new-type', 'remodelled'],
            },
          ]
        : []),
    ];
  });

  it('is missing from the checklist', () => {
    expect(changing.length).toBeGreaterThan(1000);
    const byTable = groupBy(
      all.flatMap(({ change, lines }) => lines.map((line) => ({ change, ...line }))),
      ({ place }) => place,
    );
    const isTold = ({ cell, kinds }) =>
      byTable
        .get(cell.table)
        ?.some(
          ({ change, code }) =>
            kinds.includes(change) && [undefined, cell.row, cell.column, codeOfCell(cell)].includes(code),
        );
    expect(changing.filter((each) => !isTold(each)).map(({ cell }) => keyOf(cell))).toEqual([]);
  });

  it('is said to stay', () => {
    expect(changing.filter(({ cell }) => forms.future(cell).change === 'kept').map(({ cell }) => keyOf(cell))).toEqual(
      [],
    );
  });

  it('is explained without a word of it', () => {
    const { references } = catalogue.explain(changing.map(({ cell }) => keyOf(cell)).join(';\n'), { lang: 'de' });
    const silent = changing.filter(
      ({ remarks }, at) => !references[at].remarks.some(({ type }) => remarks.includes(type)),
    );
    expect(silent.map(({ cell }) => keyOf(cell))).toEqual([]);
  });
});

it('tells of a filing in words, with what needs work first', () => {
  const items = itemsOf({ entryPoint: 'qrs' });
  expect(about(items, 'S.28.01.01')[0].sentence).toMatch(/^No longer filed quarterly\. It stays in: Solo, annual;/);
  expect(about(itemsOf({ entryPoint: 'ars' }), 'S.28.01.01')).toEqual([]);
  expect([...new Set(items.map(({ need }) => need))]).toEqual(['work', 'check', 'reading']);
  expect(items.findLastIndex(({ need }) => need === 'work')).toBeLessThan(
    items.findIndex(({ need }) => need === 'check'),
  );
});

it('gives the page, which narrows the whole checklist, the lines that the command gives', () => {
  const lines = (items) =>
    items.flatMap(({ sentence, lines }) => lines.map(({ place, code }) => `${place} ${code} ${sentence}`)).sort();
  const template = ['S.06.02', 'SR.26.01.04'];
  expect(lines(itemsFor(all, 'arg', template))).toEqual(
    lines(itemsOf({ entryPoint: 'arg', template: template.join() })),
  );
  expect(lines(itemsFor(all, 'arg', template)).length).toBeGreaterThan(10);
});

it('names every line in the language, and leads to it before and after', () => {
  const items = itemsOf({}, 'et');
  expect(items.flatMap(({ lines }) => lines).filter(({ name }) => !name)).toEqual([]);
  const [{ sentence, lines }] = about(items, 'S.27.01.01.08', 'C0520');
  expect(sentence).toMatch(/tähendus muutub.*32[.,]4/);
  expect(lines[0]).toMatchObject({
    name: expect.stringMatching(/32,4.*°$/),
    before: { taxonomy: '2.8.2', table: 'S.27.01.01.08', cell: 'C0520' },
    after: { taxonomy: '2.10.0', table: 'S.27.01.01.08', cell: 'C0520' },
  });
  expect(JSON.stringify(itemsOf({ official: true, template: 'S.27.01,S.06.02' }, 'it'))).not.toContain('°');
});

it('makes one item of a list that changes in many places, and puts it whole in the workbook', () => {
  const item = about(all, 'S.06.02.01.02', 'C0230').find(({ values }) => values);
  expect(item.templates.map(({ code }) => code)).toEqual(expect.arrayContaining(['S.06.02', 'S.11.01']));
  expect(item.lines[0].notes[0]).toContain('C0235');
  const [, , values] = checklistSheets([item], [], interfaceIn('en'), () => '');
  expect(values.rows.filter((row) => row.includes('Dropped'))).toHaveLength(982);
});

it('cuts down to the cells and values that a filing uses', () => {
  const cell = ({ table, column }) => table === 'S.06.02.01.02' && ['C0230', 'C0330'].includes(column);
  const items = itemsOf({ entryPoint: 'qrs', uses: { cell, value: (_, code) => code === 's2c_NC:A01' } });
  expect(
    items.map(({ need, lines, values }) => [need, lines[0].code, values?.dropped.map(({ code }) => code)]),
  ).toEqual([
    ['work', 'C0230', undefined],
    ['work', 'C0230', ['s2c_NC:A01']],
    ['check', 'C0330', []],
  ]);
});

it('explains a row as dropped to one who reads the later taxonomy', () => {
  const [{ remarks }] = catalogue.explain('S.06.04.01.01 C0010/R0030', { lang: 'de', taxonomy: '2.10.0' }).references;
  expect(remarks.map(({ type }) => type)).toEqual(['ending']);
});

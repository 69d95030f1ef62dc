import { expect, it } from 'vitest';
import { instanceText, recordOf } from '../../bench/filing/generate.js';
import { openFiling } from '../../src/open/filing.js';
import { shippedCatalogue } from '../../src/open/open.js';

const { forms } = shippedCatalogue();
const CASES = forms
  .taxonomies()
  .flatMap((taxonomy) => taxonomy.entryPoints.map(({ code }) => [taxonomy.version, code]));
const pointOf = ({ metric, dimensions }) => [metric, ...Object.entries(dimensions).map(String).sort()].join();
const cellOf = ({ table, row, column }) => `${table} ${column}/${row}`;

it.each(CASES)(
  'gives back every cell of %s %s, with a different value in each data point',
  async (version, entryPoint) => {
    const { released, templates: all } = forms.taxonomy(version);
    const tables = all
      .flatMap((code) => forms.tables(code, version))
      .filter((table) => table.entryPoints.includes(entryPoint));
    const cells = tables.flatMap((table) =>
      (table.open ? [0, 1] : [0]).flatMap((nth) => recordOf(forms, version, table, nth)),
    );
    const facts = new Map(cells.map((cell, number) => [pointOf(cell), { ...cell, value: String(number) }]));
    const templates = [...new Set(tables.map(({ code }) => code.split('.', 3).join('.')))];

    const filing = await openFiling(new Blob([...instanceText({ released, entryPoint, templates }, facts.values())]));

    expect(filing).toMatchObject({ taxonomy: version, ownTaxonomy: true, factCount: facts.size });
    const placed = new Map([...filing.facts()].map((fact) => [`${cellOf(fact)} ${fact.value}`, fact]));
    const lost = cells.filter((cell) => {
      const keys = placed.get(`${cellOf(cell)} ${facts.get(pointOf(cell)).value}`)?.keys;
      return !keys || cell.open.some(({ code, dimension, value }) => (keys[code] ?? keys[dimension]) !== value);
    });
    expect([...new Set(lost.map(({ table }) => table))]).toEqual([]);
    expect(filing.unplaced).toEqual([]);

    // The other way: whatever stands in a cell has that cell's data point.
    const byValue = new Map([...facts.values()].map((fact) => [fact.value, fact]));
    const byCell = new Map(cells.map((cell) => [cellOf(cell), cell]));
    const strays = [...placed.values()].filter((fact) => {
      const { metric, dimensions, open } = byCell.get(cellOf(fact));
      const filed = open.map(({ code, dimension }) => [dimension, fact.keys[code] ?? fact.keys[dimension]]);
      const stated = Object.entries({ ...dimensions, ...Object.fromEntries(filed) }).filter(
        ([, value]) => value && !value.endsWith(':x0'),
      );
      return pointOf({ metric, dimensions: Object.fromEntries(stated) }) !== pointOf(byValue.get(fact.value));
    });
    expect([...new Set(strays.map(({ table }) => table))]).toEqual([]);
  },
);

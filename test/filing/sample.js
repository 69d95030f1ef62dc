import { instanceText, recordOf, valueFor } from '../../bench/filing/generate.js';
import { openFiling } from '../../src/open/filing.js';
import { shippedCatalogue } from '../../src/open/open.js';

export const { forms } = shippedCatalogue();

/** The facts of a table of taxonomy 2.8.2 for its nth record. */
export const factsOf = (table, nth = 0) =>
  recordOf(forms, '2.8.2', forms.tables(table, '2.8.2')[0], nth).map((cell, at) => ({
    ...cell,
    value: valueFor(forms, cell, at + nth + 1),
  }));

export function fact(table, code, value, nth = 0) {
  const found = factsOf(table, nth).find(({ column, row }) => (row ? `${column}/${row}` : column) === code);
  return { ...found, value };
}

/** An instance that declares the templates of its facts, unless the head says otherwise. */
export function xmlOf(facts, head = {}) {
  const templates = [...new Set(facts.map(({ table }) => table.split('.', 3).join('.')))];
  return [...instanceText({ released: '2024-10-15', entryPoint: 'ars', templates, ...head }, facts)].join('');
}

export const open = (content) => openFiling(new Blob([content]), { name: 'report.xbrl' });
export const cellsIn = (filing) =>
  [...filing.facts()].map(({ table, column, row, value }) => `${table} ${column}/${row} ${value}`);

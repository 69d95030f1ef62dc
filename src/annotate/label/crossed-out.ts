// A validation fails on any value in a crossed-out cell, a zero included.
import type { Forms } from '../../catalogue/forms/forms.js';
import { codesOnTable } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { memo } from '../../util/memo.js';
import { codesBeside, type Grid, referenceOf } from '../find/grids.js';
import type { Table } from '../find/tables.js';
import { fileRemark } from '../remarks.js';
import type { Misfit } from '../types.js';
import { misfitsOn } from './misfits.js';

export function crossedOutValues(forms: Forms, { name, filled }: Table, grids: Grid[], taxonomy?: string): Misfit[] {
  const version = forms.taxonomy(taxonomy)?.version;
  if (!version) return [];
  const tablesOf = memo((template) => forms.tables(template, version));
  /** A cell counts as crossed out if it is so in every table that has it. */
  const remarkOn = memo((reference) => {
    const [template = '', column = '', row] = reference.split(/[ /]/);
    if (!row) return undefined;
    const having = tablesOf(template).filter(
      (table) => codesOnTable(table).has(row) && codesOnTable(table).has(column),
    );
    const isCrossed = having.length > 0 && having.every(({ crossedOut }) => crossedOut[row]?.includes(column));
    return isCrossed ? fileRemark('crossed-out-value', { reference, version }) : undefined;
  });
  const misfits = misfitsOn(name);
  for (const grid of grids) {
    const { top, bottom, header, down } = grid;
    const withCrossed = () => distinct(down.filter((cell) => remarkOn(referenceOf(cell))).map(({ row }) => row));
    for (const row of header.size > 0 ? filled.rows(top - 1) : withCrossed()) {
      if (row > bottom) break;
      for (const { column } of filled.inRow(row).filter(({ kind }) => kind !== 'text')) {
        const [left, right] = codesBeside(grid, { row, column });
        // In a list, a figure left of the codes is a line number or the like.
        const reference = referenceOf(left ?? (header.get(column) && right), header.get(column));
        const remark = remarkOn(reference);
        if (remark) misfits.add({ row, column }, reference, remark);
      }
    }
  }
  return misfits.all();
}

import type { FormTable } from '../../model/form.js';
import { type CellFuture, type FormCell, futureOf, sameCellIn } from './cells.js';

/** What becomes of a cell, given the tables of its variant in its own taxonomy and in the next. */
export function futureAmong(
  cell: FormCell,
  tables: readonly FormTable[],
  next: string,
  nextTables: readonly FormTable[],
): CellFuture {
  const same = nextTables.find(({ code }) => code === cell.table);
  const inPlace = same && sameCellIn(next, same, cell);
  if (inPlace) return futureOf(cell, next, inPlace);
  const twins = nextTables.flatMap((table) => sameCellIn(next, table, cell) ?? []);
  // Tables of one variant can share codes, so a cell has moved only to a table that did not have them.
  const isNewHome = (twin: FormCell): boolean =>
    !tables.some((table) => table.code === twin.table && sameCellIn(cell.taxonomy, table, cell));
  return futureOf(cell, next, twins.find(isNewHome));
}

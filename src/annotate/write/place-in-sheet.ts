// No cell of a workbook moves, so no formula, name, chart or filter has to be rewritten.
import { type Area, MAX_COLUMNS, MAX_ROWS } from '../../formats/xlsx/address.js';
import { QrtError } from '../../model/error.js';
import { firstIndex } from '../../util/first-index.js';
import type { SheetTable } from '../find/tables.js';
import type { Additions, Placement } from './additions.js';

const reachesLastColumn = ({ right }: Area): boolean => right === MAX_COLUMNS - 1;

/** The index of the first cell in this row or a later one. */
function indexFrom({ beside }: Additions, row: number): number {
  return firstIndex(beside.length, (at) => (beside[at]?.row ?? 0) >= row);
}

/** Without the cells in rows that are merged up to the last column, such as a footnote's: they have no room. */
export function withRoom({ extent }: SheetTable, additions: Additions): Additions {
  const isCovered = new Uint8Array(additions.beside.length);
  for (const { top, bottom } of extent.merges.filter(reachesLastColumn)) {
    isCovered.fill(1, indexFrom(additions, top), indexFrom(additions, bottom + 1));
  }
  return { ...additions, beside: additions.beside.filter((_, index) => !isCovered[index]) };
}

/** New columns go right of every value and of the merges in their way. New rows go below all, after an empty one. */
export function placeInSheet({ name, extent }: SheetTable, additions: Additions): Placement {
  let { width, height } = extent;
  for (const { top, bottom, right } of extent.merges) {
    if (indexFrom(additions, top) < indexFrom(additions, bottom + 1)) width = Math.max(width, right + 1);
    if (bottom < MAX_ROWS - 1) height = Math.max(height, bottom + 1);
  }
  const rows = additions.rows.map(({ header, heading, cells }, index) => ({
    after: height + index,
    cells: new Map(cells).set(cells.has(0) ? width : 0, `${heading}, row ${header + 1}`),
  }));
  const isTooWide = width + additions.width > MAX_COLUMNS || rows.some(({ cells }) => cells.has(MAX_COLUMNS));
  if (isTooWide || (rows.length > 0 && height + rows.length >= MAX_ROWS)) {
    throw new QrtError('too-large', `The sheet "${name}" reaches Excel's last row or column: labels have no room.`);
  }
  return { firstColumn: width, rows };
}

// No cell of a workbook moves, so no formula, name, chart or filter has to be rewritten.
import { MAX_COLUMNS, MAX_ROWS } from '../../formats/xlsx/address.js';
import { QrtError } from '../../model/error.js';
import { firstIndex } from '../../util/first-index.js';
import type { SheetTable } from '../find/tables.js';
import type { Additions, Placed } from './additions.js';

/** The index of the first cell in this row or a later one. */
const indexIn = (cells: Additions['beside'], row: number): number =>
  firstIndex(cells.length, (at) => (cells[at]?.row ?? 0) >= row);

/** New columns go right of every value and of the merges in their way. New rows go below all, after an empty one. */
export function placeInSheet({ name, extent }: SheetTable, additions: Additions): Placed {
  // Rows that are merged up to the last column, such as a footnote's, have no room.
  const isCovered = new Uint8Array(additions.beside.length);
  for (const { top, bottom, right } of extent.merges) {
    if (right === MAX_COLUMNS - 1)
      isCovered.fill(1, indexIn(additions.beside, top), indexIn(additions.beside, bottom + 1));
  }
  const beside = additions.beside.filter((_, index) => !isCovered[index]);
  let { width, height } = extent;
  for (const { top, bottom, right } of extent.merges) {
    if (indexIn(beside, top) < indexIn(beside, bottom + 1)) width = Math.max(width, right + 1);
    if (bottom < MAX_ROWS - 1) height = Math.max(height, bottom + 1);
  }
  const rows = additions.rows.map(({ header, heading, cells }, index) => ({
    header,
    after: height + index,
    cells: new Map(cells).set(cells.has(0) ? width : 0, `${heading}, row ${header + 1}`),
  }));
  const isTooWide = width + additions.headings.length > MAX_COLUMNS || rows.some(({ cells }) => cells.has(MAX_COLUMNS));
  if (isTooWide || (rows.length > 0 && height + rows.length >= MAX_ROWS)) {
    throw new QrtError('too-large', `The sheet "${name}" reaches Excel's last row or column: labels have no room.`);
  }
  return { ...additions, beside, firstColumn: width, rows };
}

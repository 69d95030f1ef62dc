import { columnName } from '../../formats/xlsx/address.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import type { Table } from '../find/tables.js';
import type { Preview } from '../types.js';
import type { Placed } from './additions.js';

const MOST_NEW_COLUMNS = 20;

/** `shown` gives a number of a workbook as its style shows it. */
export function previewOf(table: Table, placed: Placed, shown?: (number: string, style: number) => string): Preview {
  const { firstColumn, beside, rows, updates } = placed;
  const own = table.firstCells.map(({ row, column, text, style }) => {
    return { row, column, text: shown && style !== undefined ? shown(text, style) : text, added: false };
  });
  const lastRow = own.at(-1)?.row ?? -1;
  const inView = new Set([0, firstColumn, ...own.map(({ column }) => column)]);
  const inColumns = beside
    .filter(({ row, column }) => row <= lastRow && column < MOST_NEW_COLUMNS)
    .map((cell) => ({ ...cell, column: firstColumn + cell.column }));
  const inRows = rows.flatMap(({ header, after, cells }, index) => {
    // Between the row that it follows and the next.
    const row = after + (index + 1) / (rows.length + 1);
    return [...cells].flatMap(([column, text]) =>
      header <= lastRow && inView.has(column) ? { row, column, text } : [],
    );
  });
  const added = [...updates.filter(({ row }) => row <= lastRow), ...inColumns, ...inRows];
  const cells = [...added.map((cell) => ({ ...cell, added: true })), ...own].sort((a, b) => a.row - b.row);
  const columns = distinct(cells.map(({ column }) => column)).sort((a, b) => a - b);
  return {
    sheet: table.name,
    columns: columns.map(columnName),
    rows: groupsOf(cells, ({ row }) => row).map((inRow) =>
      columns.map((column) => {
        const { text = '', added = false } = inRow.find((cell) => cell.column === column) ?? {};
        return { text, added };
      }),
    ),
  };
}

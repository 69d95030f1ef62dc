import { columnName } from '../../formats/xlsx/address.js';
import { groupBy } from '../../util/group-by.js';
import type { Table } from '../find/tables.js';
import type { Preview } from '../types.js';
import type { Additions, Placement } from './additions.js';

const MOST_NEW_COLUMNS = 20;

export function previewOf(
  { name, firstCells }: Table,
  { beside, rows, updates }: Additions,
  placement: Placement,
  shown?: (number: string, style: number) => string,
): Preview {
  const lastRow = firstCells.at(-1)?.row ?? -1;
  const own = new Set(firstCells.map(({ column }) => column));
  const inColumns = beside
    .filter(({ row, column }) => row <= lastRow && column < MOST_NEW_COLUMNS)
    .map(({ row, column, text }) => ({ row, column: placement.firstColumn + column, text, added: true }));
  const inRows = placement.rows
    .filter((_, index) => (rows[index]?.header ?? 0) <= lastRow)
    .flatMap(({ after, cells }, index, { length }) =>
      [...cells]
        .filter(([column]) => own.has(column) || column === 0 || column === placement.firstColumn)
        // Between the row that it follows and the next.
        .map(([column, text]) => ({ row: after + (index + 1) / (length + 1), column, text, added: true })),
    );
  const cells = [
    ...updates.filter(({ row }) => row <= lastRow).map((cell) => ({ ...cell, added: true })),
    ...firstCells.map(({ style, text, ...at }) => ({
      ...at,
      text: shown && style !== undefined ? shown(text, style) : text,
      added: false,
    })),
    ...inColumns,
    ...inRows,
  ];
  const columns = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);
  const byRow = groupBy(
    cells.sort((a, b) => a.row - b.row),
    ({ row }) => row,
  );
  return {
    sheet: name,
    columns: columns.map(columnName),
    rows: [...byRow.values()].map((inRow) =>
      columns.map((column) => {
        const { text = '', added = false } = inRow.find((cell) => cell.column === column) ?? {};
        return { text, added };
      }),
    ),
  };
}

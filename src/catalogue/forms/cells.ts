import { type CodeGroup, spanHolds } from '../../model/codes.js';
import { type CellType, type FormLine, type FormTable, parentOf } from '../../model/form.js';

export interface FormCell {
  taxonomy: string;
  table: string;
  /** Null in a list, and for a Z code. */
  row: string | null;
  /** A Z code that is asked for alone stands here, as the key that it is. */
  column: string;
  crossedOut: boolean;
  /** Null where the workbook states none: for keys, and for the claims triangles. */
  type: CellType | null;
  rowParent: string | null;
  entryPoints: string[];
  key?: FormLine['key'];
}

export function cellAt(taxonomy: string, table: FormTable, column: FormLine, row?: FormLine): FormCell {
  return {
    taxonomy,
    table: table.code,
    row: row?.code ?? null,
    column: column.code,
    crossedOut: Boolean(row && table.crossedOut[row.code]?.includes(column.code)),
    type: column.key ? null : (column.type ?? row?.type ?? null),
    rowParent: row ? parentOf(row) : null,
    entryPoints: table.entryPoints,
    ...(column.key && { key: column.key }),
  };
}

const NO_CODES: CodeGroup = { C: [], R: [], Z: [] };

const named = (lines: FormLine[], spans: CodeGroup['C']): FormLine[] =>
  spans.length === 0
    ? lines
    : lines.filter(({ code }) => spans.some((span) => span.from.length === code.length && spanHolds(span, code)));

/** A table's cells row by row: all, or those that some codes name. A Z code counts only where it stands alone. */
export function cellsOf(taxonomy: string, table: FormTable, { C, R, Z }: CodeGroup = NO_CODES): FormCell[] {
  if (Z.length > 0 && C.length + R.length === 0) return named(table.z, Z).map((z) => cellAt(taxonomy, table, z));
  const columns = named(table.columns, C);
  const rows = table.rows.length + R.length > 0 ? named(table.rows, R) : [undefined];
  return rows.flatMap((row) => columns.map((column) => cellAt(taxonomy, table, column, row)));
}

/** The cell of a table that has the codes of another. */
export function sameCellIn(taxonomy: string, table: FormTable, cell: FormCell): FormCell | undefined {
  const z = table.z.find(({ code }) => code === cell.column);
  if (z) return cellAt(taxonomy, table, z);
  const column = table.columns.find(({ code }) => code === cell.column);
  const row = table.rows.find(({ code }) => code === cell.row);
  const hasRow = cell.row ? row : table.rows.length === 0;
  return column && hasRow ? cellAt(taxonomy, table, column, row) : undefined;
}

/** What a later taxonomy does to a cell. */
export interface CellFuture {
  taxonomy: string;
  change: 'kept' | 'changed' | 'moved' | 'removed';
  /** The facts that differ, with their new values. A cell that has `moved` has a new `table`. */
  to?: Partial<Pick<FormCell, (typeof COMPARED)[number]>>;
}

const COMPARED = ['table', 'crossedOut', 'type', 'rowParent', 'entryPoints'] as const;

/** `successor` is the cell with the same codes in the later taxonomy. */
export function futureOf(cell: FormCell, taxonomy: string, successor: FormCell | undefined): CellFuture {
  if (!successor) return { taxonomy, change: 'removed' };
  const fields = COMPARED.filter((field) => String(cell[field]) !== String(successor[field]));
  if (fields.length === 0) return { taxonomy, change: 'kept' };
  const to = Object.fromEntries(fields.map((field) => [field, successor[field]]));
  return { taxonomy, change: fields.includes('table') ? 'moved' : 'changed', to };
}

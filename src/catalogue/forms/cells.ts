import { type CodeGroup, isRange, spansHold } from '../../model/codes.js';
import { type CellType, type FormLine, type FormTable, parentOf } from '../../model/form.js';
import { groupBy } from '../../util/group-by.js';
import { weakMemo } from '../../util/memo.js';

export interface FormCell {
  taxonomy: string;
  table: string;
  /** Null in a list, and for a Z code. */
  row: string | null;
  /** A Z code that is asked for alone stands here, as the key that it is. */
  column: string;
  crossedOut: boolean;
  /** Null where the workbook states none: for keys. */
  type: CellType | null;
  rowParent: string | null;
  entryPoints: string[];
  /** Null for a key and for a cell that is crossed out. */
  metric: string | null;
  /** The fixed ones, without defaults. The open ones are in its table's `open`. */
  dimensions: Record<string, string>;
  key?: FormLine['key'];
  /** The id of its closed list, for `Forms.values`. */
  list?: string;
}

export function cellAt(taxonomy: string, table: FormTable, column: FormLine, row?: FormLine): FormCell {
  const cell: FormCell = {
    taxonomy,
    table: table.code,
    row: row?.code ?? null,
    column: column.code,
    crossedOut: Boolean(row && table.crossedOut[row.code]?.includes(column.code)),
    type: column.key ? null : (column.type ?? row?.type ?? null),
    rowParent: row ? parentOf(row) : null,
    entryPoints: table.entryPoints,
    metric: null,
    dimensions: {},
  };
  if (cell.crossedOut) return cell;
  if (column.key) cell.key = column.key;
  else {
    cell.metric = column.metric ?? row?.metric ?? table.metric ?? null;
    Object.assign(cell.dimensions, table.dimensions, column.dimensions, row?.dimensions);
  }
  const list = column.key ? table.open?.find(({ code }) => code === column.code)?.list : (column.list ?? row?.list);
  if (list) cell.list = list;
  return cell;
}

/** `C0010/R0030`, or in a list the column alone. */
export const codeOfCell = ({ column, row }: FormCell): string => (row ? `${column}/${row}` : column);

const NO_CODES: CodeGroup = { C: [], R: [], Z: [] };

const byCode = weakMemo((lines: FormLine[]) => groupBy(lines, (line) => line.code));

/** A short list is searched faster than its index is found. */
export const withCode = (lines: FormLine[], code: string | null): FormLine[] =>
  lines.length < 32 ? lines.filter((line) => line.code === code) : (byCode(lines).get(code ?? '') ?? []);

export const linesOfCell = ({ z, columns, rows }: FormTable, { column, row }: FormCell): FormLine[] =>
  withCode(z, column).concat(withCode(columns, column), withCode(rows, row));

function named(lines: FormLine[], spans: CodeGroup['C']): FormLine[] {
  const [first] = spans;
  if (!first) return lines;
  return spans.length > 1 || isRange(first)
    ? lines.filter(({ code }) => spansHold(spans, code))
    : withCode(lines, first.from);
}

/** A table's cells row by row: all, or those that some codes name. A Z code counts only where it stands alone. */
export function cellsOf(taxonomy: string, table: FormTable, { C, R, Z }: CodeGroup = NO_CODES): FormCell[] {
  if (Z.length > 0 && C.length + R.length === 0) return named(table.z, Z).map((z) => cellAt(taxonomy, table, z));
  const columns = named(table.columns, C);
  const rows = table.rows.length + R.length > 0 ? named(table.rows, R) : [undefined];
  const cells: FormCell[] = [];
  for (const row of rows) for (const column of columns) cells.push(cellAt(taxonomy, table, column, row));
  return cells;
}

/** Whether `cellsOf` has any, without making them. */
export function hasCells(table: FormTable, { C, R, Z }: CodeGroup): boolean {
  if (C.length + R.length === 0) return Z.length === 0 || named(table.z, Z).length > 0;
  return named(table.columns, C).length > 0 && (R.length === 0 || named(table.rows, R).length > 0);
}

/** The cell of a table that has the codes of another. */
export function sameCellIn(taxonomy: string, table: FormTable, cell: FormCell): FormCell | undefined {
  const [z] = withCode(table.z, cell.column);
  if (z) return cellAt(taxonomy, table, z);
  const [column] = withCode(table.columns, cell.column);
  const [row] = withCode(table.rows, cell.row);
  const hasRow = cell.row ? row : table.rows.length === 0;
  return column && hasRow ? cellAt(taxonomy, table, column, row) : undefined;
}

/** What can differ of a cell that keeps its codes. `wording` is that of its lines, `heading` what stands above them. */
export const ASPECTS = [
  'meaning',
  'dataPoint',
  'values',
  'openDimensions',
  'type',
  'crossedOut',
  'key',
  'wording',
  'heading',
  'table',
  'rowParent',
  'entryPoints',
] as const;

export type Aspect = (typeof ASPECTS)[number];

/** What a later taxonomy does to a cell. */
export interface CellFuture {
  taxonomy: string;
  change: 'kept' | 'changed' | 'moved' | 'removed';
  /** What differs. None where the cell is kept or removed. */
  aspects: Aspect[];
  /** The facts that differ, with their new values. A cell that has `moved` has a new `table`. */
  to?: Partial<Omit<FormCell, 'taxonomy' | 'row' | 'column'>>;
}

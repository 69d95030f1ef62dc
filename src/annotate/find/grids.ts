// Where a header of codes and the codes below it make a grid.
import { byPlace, type Position } from '../../formats/xlsx/address.js';
import { axisOf, cellOf, isAxisCode } from '../../model/codes.js';
import { familyOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { firstIndex } from '../../util/first-index.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { CodeCell } from './code-cells.js';

export interface Grid {
  /** From the header's row to the row before the next header. */
  top: number;
  bottom: number;
  /** By column. */
  header: Map<number, CodeCell>;
  /** Of the rows, in their order. */
  down: CodeCell[];
}

/** A table in parts, one for each header. The first has none. */
export function gridsOf(codeCells: readonly CodeCell[]): Grid[] {
  let grid: Grid = { top: 0, bottom: Infinity, header: new Map(), down: [] };
  const grids = [grid];
  for (const cell of codeCells) {
    if (cell.role === 'down') grid.down.push(cell);
    if (cell.role !== 'across') continue;
    if (grid.header.size === 0 || grid.top !== cell.row) {
      grid.bottom = cell.row - 1;
      grid = { top: cell.row, bottom: Infinity, header: new Map(), down: [] };
      grids.push(grid);
    }
    grid.header.set(cell.column, cell);
  }
  return grids;
}

export const gridAt = (grids: readonly Grid[], row: number): Grid =>
  grids[firstIndex(grids.length, (at) => (grids[at]?.bottom ?? 0) >= row)] as Grid;

const familyIn = ({ whose }: CodeCell): string => familyOf(whose.templates[0] ?? '');

/** Whether two codes meet in a cell: a row and a column of one template. */
const cross = (a: CodeCell, b: CodeCell): boolean =>
  isAxisCode(a.content) &&
  isAxisCode(b.content) &&
  ['CR', 'RC'].includes(axisOf(a.content) + axisOf(b.content)) &&
  (a.whose === b.whose || familyIn(a) === familyIn(b));

/** The codes of a place's row that are nearest to it, on its left and on its right. */
export function codesBeside({ down }: Grid, place: Position): (CodeCell | undefined)[] {
  const next = firstIndex(down.length, (at) => byPlace(down[at] as CodeCell, place) >= 0);
  return [down[next - 1], down[next]].map((cell) => (cell?.row === place.row ? cell : undefined));
}

/** The cell of a template that a value stands in, by the code beside it and the code above it. Empty where they name none. */
export function referenceOf(beside: CodeCell | undefined, above?: CodeCell): string {
  const nearest = beside ?? above;
  if (nearest?.whose.templates.length !== 1 || (beside && above && !cross(beside, above))) return '';
  return `${nearest.whose.templates[0]} ${beside && above ? cellOf([beside.content, above.content]) : nearest.content}`;
}

/** For each code of a grid, the codes that cross it. Grids side by side each start at a column of codes. */
export function crossingCodes({ header, down }: Grid): (cell: CodeCell) => readonly string[] {
  if (header.size === 0) return () => [];
  const starts = distinct(down.map(({ column }) => column)).sort((a, b) => a - b);
  const startOf = (cell: CodeCell): number | undefined =>
    cell.role === 'down' ? cell.column : (starts.findLast((start) => start < cell.column) ?? starts[0]);
  const [columns, rows] = [groupBy(header.values(), startOf), groupBy(down, startOf)];
  const crossing = memo(
    (cell: CodeCell) => {
      const others = (cell.role === 'down' ? columns : rows).get(startOf(cell)) ?? [];
      return distinct(others.flatMap((other) => (cross(cell, other) ? other.content : [])));
    },
    (cell) => `${cell.role} ${startOf(cell)} ${axisOf(cell.content)} ${familyIn(cell)}`,
  );
  return (cell) => (isAxisCode(cell.content) ? crossing(cell) : []);
}

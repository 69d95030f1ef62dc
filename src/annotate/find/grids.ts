// Where a header of codes and the codes below it make a grid.
import { axisOf, cellOf, isAxisCode } from '../../model/codes.js';
import { familyOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import type { CodeCell } from './code-cells.js';

export interface Grid {
  /** From the header's row to the row before the next header. */
  top: number;
  bottom: number;
  header: CodeCell[];
  /** Of the rows, in their order. */
  down: CodeCell[];
}

/** A table in parts, one for each header. The first has none. */
export function gridsOf(codeCells: readonly CodeCell[]): Grid[] {
  let grid: Grid = { top: 0, bottom: Infinity, header: [], down: [] };
  const grids = [grid];
  for (const cell of codeCells) {
    if (cell.role === 'down') grid.down.push(cell);
    if (cell.role !== 'across') continue;
    if (grid.header[0]?.row !== cell.row) {
      grid.bottom = cell.row - 1;
      grid = { top: cell.row, bottom: Infinity, header: [], down: [] };
      grids.push(grid);
    }
    grid.header.push(cell);
  }
  return grids;
}

const familyIn = ({ whose }: CodeCell): string => familyOf(whose.templates[0] ?? '');

/** Whether two codes meet in a cell: a row and a column of one template. */
export const cross = (a: CodeCell, b: CodeCell): boolean =>
  isAxisCode(a.content) &&
  isAxisCode(b.content) &&
  ['CR', 'RC'].includes(axisOf(a.content) + axisOf(b.content)) &&
  (a.whose === b.whose || familyIn(a) === familyIn(b));

/** The cell of a template that a value stands in, by the code beside it and the code above it. */
export function cellFor(beside: CodeCell | undefined, above: CodeCell | undefined): string | undefined {
  if (beside && above) return cross(beside, above) ? cellOf([beside.content, above.content]) : undefined;
  return (beside ?? above)?.content;
}

/** For each code of a grid, the codes that cross it. Grids side by side each start at a column of codes. */
export function crossingCodes({ header, down }: Grid): (cell: CodeCell) => readonly string[] {
  const starts = [...new Set(down.map(({ column }) => column))].sort((a, b) => a - b);
  const startOf = (cell: CodeCell): number | undefined =>
    cell.role === 'down' ? cell.column : (starts.findLast((start) => start < cell.column) ?? starts[0]);
  const sides = { down: groupBy(header, startOf), across: groupBy(header.length > 0 ? down : [], startOf) };
  const known = new Map<string, string[]>();
  return (cell) => {
    const others = sides[cell.role === 'down' ? 'down' : 'across'].get(startOf(cell));
    if (!others || !isAxisCode(cell.content)) return [];
    const key = `${cell.role} ${startOf(cell)} ${axisOf(cell.content)} ${familyIn(cell)}`;
    const codes = known.get(key) ?? [...new Set(others.flatMap((other) => (cross(cell, other) ? other.content : [])))];
    known.set(key, codes);
    return codes;
  };
}

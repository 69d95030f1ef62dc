// Tables that stand side by side, and the two halves of a mapping, each have a template of their own.
import { distinct } from '../../util/distinct.js';
import { firstIndex } from '../../util/first-index.js';
import type { Mark } from './layout.js';
import type { ReadCell, Table } from './tables.js';
import { type Surroundings, type TemplateFinder, templateFinder } from './templates.js';

/** No real sheet has more, and the bound keeps the work linear. */
const MOST_SIDES = 50;
/** How many rows may lie between a header and its first row code. */
const NEAR = 6;

/** The first column of each side but the first. A side begins where a row has an axis again and a template is named. */
function startsOfSides({ cells }: Table, down: readonly Mark[]): number[] {
  /** By the column where an axis comes again, that of the code before it. */
  const repeats = new Map<number, number>();
  let [axes, last] = ['', down[0] as Mark];
  for (const mark of down) {
    const { shape } = mark.reading.codes;
    const isAgain = mark.row === last.row && axes.includes(shape);
    if (isAgain) repeats.set(mark.column, Math.max(last.column, repeats.get(mark.column) ?? 0));
    axes = isAgain || mark.row !== last.row ? shape : axes + shape;
    last = mark;
  }
  if (repeats.size === 0) return [];
  const leftmost = down.reduce((least, { column }) => Math.min(least, column), Infinity);
  const naming = distinct(cells.flatMap(({ column, reading }) => (reading.naming ? column : [])));
  const isNamed = (from: number, to: number): boolean => naming.some((column) => column >= from && column < to);
  // The template stands before its codes in all sides, or after them in all.
  const comesFirst = isNamed(0, leftmost + 1);
  const starts = [...repeats]
    .slice(0, MOST_SIDES)
    .map(([column, last]) => {
      const between = comesFirst ? naming.filter((each) => each > last && each <= column) : [];
      return between.length > 0 ? Math.max(...between) : column;
    })
    .sort((a, b) => a - b);
  return starts.filter((start, index) => isNamed(0, start) && isNamed(start, starts[index + 1] ?? Infinity));
}

/** `down` are the marks that are in no header, row by row. */
export function sidesOf(table: Table, across: readonly Mark[], down: readonly Mark[], around: Surroundings) {
  const starts = startsOfSides(table, down);
  const sideOf = (column: number): number => starts.findLastIndex((start) => start <= column) + 1;
  if (starts.length === 0) return { sideOf, whoseIs: templateFinder(table, across, around).whoseIs };
  const sides: (ReturnType<typeof templateFinder> & { rows: number[] })[] = [];
  for (let side = 0; side <= starts.length; side++) {
    const isOwn = ({ column }: ReadCell): boolean => sideOf(column) === side;
    const own = { ...table, cells: table.cells.filter(isOwn) };
    const finder = templateFinder(own, across.filter(isOwn), around, sides.at(-1)?.titleAt);
    sides.push({ ...finder, rows: down.filter(isOwn).map(({ row }) => row) });
  }
  const whoseIs: TemplateFinder = (at, own, direction) => {
    // A wide table above or below the sides has its header in all of them, and its rows in one.
    const hasRows = ({ rows }: { rows: number[] }): boolean =>
      (rows[firstIndex(rows.length, (index) => (rows[index] ?? 0) > at.row)] ?? Infinity) <= at.row + NEAR;
    const side =
      (direction === 'across' && sides.slice(0, sideOf(at.column) + 1).findLast(hasRows)) || sides[sideOf(at.column)];
    return side?.whoseIs(at, own, direction) ?? { templates: [] };
  };
  return { sideOf, whoseIs };
}

import type { Position } from '../../formats/xlsx/address.js';
import { axisOf, cellOf } from '../../model/codes.js';
import { groupBy } from '../../util/group-by.js';
import { findLines, isWorded, type Line, type Mark } from './layout.js';
import type { ReadCell, Table } from './tables.js';
import { type Surroundings, templateFinder, type Whose } from './templates.js';

/** A cell of a table that holds something like a code. */
export interface CodeCell extends Position {
  /** `text` is a formula, sentence or range; a `value` only looks like a code. */
  role: Line['direction'] | 'text' | 'value';
  /** The cell's text for `text`, and else its codes in canonical form: `C0010/R0030`. */
  content: string;
  whose: Whose;
}

/** A Z code selects a sheet of the template, so beside a row or column it does not change the label. */
function cellCodes(marks: readonly Mark[]): string {
  const codes = marks.flatMap(({ reading }) => reading.codes.codes);
  const inGrid = codes.filter((code) => axisOf(code) !== 'Z');
  return cellOf(inGrid.length > 0 ? inGrid : codes);
}

/** Codes that share a row of a list, or a column of a header, name one cell if each is on another axis. */
function joinAxes(marks: Mark[]): Mark[][] {
  const axes = marks.map(({ reading }) => reading.codes.shape).join('');
  const templates = new Set(marks.flatMap(({ reading }) => reading.codes.template ?? []));
  return new Set(axes).size < axes.length || templates.size > 1 ? marks.map((mark) => [mark]) : [marks];
}

/** Header rows that touch are one header: row codes in one, column codes in the next. */
function headerStacks(marks: readonly Mark[]): Mark[][] {
  const rows = new Set(marks.map(({ row }) => row));
  const lastOfHeader = (row: number): number => (rows.has(row + 1) && !rows.has(row + 2) ? row + 1 : row);
  const stacks = groupBy(marks, ({ row, column }) => `${lastOfHeader(row)} ${column}`);
  return [...stacks.values()].map((stack) => stack.sort((a, b) => b.row - a.row));
}

/** Every cell with something like a code, with its template, row by row. Joined codes stand at the first of them. */
export function findCodeCells(table: Table, around: Surroundings, isKnown: (reference: string) => boolean): CodeCell[] {
  const lines = findLines(table);
  const marksGoing = (own: readonly Line[], way: Line['direction']): Mark[] =>
    own.flatMap(({ direction, marks }) => (direction === way ? marks : []));
  const whoseIs = templateFinder(table, new Set(marksGoing(lines, 'across')), around);
  const holdsCodes = ({ marks, direction, doubtful }: Line): boolean => {
    if (!doubtful) return true;
    const borneOut = marks.filter((mark) => {
      const { template } = mark.reading.codes;
      const { templates } = whoseIs(mark, template, direction);
      // With no template to ask, the user is told to name one, which says more than "no codes".
      if (templates.length === 0) return marks.length > 1;
      return template !== undefined || templates.some((each) => isKnown(`${each} ${cellCodes([mark])}`));
    });
    return borneOut.length * 2 > marks.length;
  };
  const kept = lines.filter(holdsCodes);
  const codeCells: CodeCell[] = [];
  const add = (role: Line['direction'], together: Mark[]): void => {
    for (const marks of joinAxes(together)) {
      const [first] = marks;
      const template = marks.find(({ reading }) => reading.codes.template)?.reading.codes.template;
      if (!first) continue;
      const { row, column } = first;
      codeCells.push({ row, column, role, content: cellCodes(marks), whose: whoseIs(first, template, role) });
    }
  };
  const [across, down] = [marksGoing(kept, 'across'), marksGoing(kept, 'down')];
  for (const stack of headerStacks(across)) add('across', stack);
  down.sort((a, b) => a.row - b.row || a.column - b.column);
  for (const inRow of groupBy(down, ({ row }) => row).values()) add('down', inRow);

  const placed = new Set<ReadCell>(across.concat(down));
  for (const cell of table.cells) {
    const { row, column, text, reading } = cell;
    if (reading.references === 0 || placed.has(cell)) continue;
    const [role, content] = isWorded(cell)
      ? ['text' as const, text]
      : ['value' as const, cellOf(reading.codes?.codes ?? [])];
    codeCells.push({ row, column, role, content, whose: whoseIs(cell, undefined, 'down') });
  }
  return codeCells.sort((a, b) => a.row - b.row || a.column - b.column);
}

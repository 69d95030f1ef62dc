import { cellOf } from '../model/codes.js';
import { groupBy } from '../model/group-by.js';
import { findLines, type Line } from './layout.js';
import type { Mark } from './marks.js';
import { type Surroundings, templateFinder } from './templates.js';
import type { CellGrid } from './types.js';

/** A cell of a table that is to get a label. */
export interface CodeCell {
  row: number;
  column: number;
  direction: Line['direction'];
  /** Canonical: `C0010/R0030`. */
  codes: string;
  /** One, unless the file leaves it open. */
  templates: string[];
}

/** A Z code selects a sheet of the template, so beside a row or column it does not change the label. */
function cellCodes(codes: readonly string[]): string {
  const inGrid = codes.filter((code) => code.at(-5) !== 'Z');
  return cellOf(inGrid.length > 0 ? inGrid : codes);
}

/** Codes that share a row of a list, or a column of a header, name one cell if each is on another axis. */
function joinAxes(marks: readonly Mark[]): Mark[] {
  const axes = marks.map(({ shape }) => shape).join('');
  const [first] = marks;
  if (!first || marks.length === 1 || new Set(axes).size < axes.length) return [...marks];
  const template = marks.find((mark) => mark.template)?.template;
  return [{ ...first, template, codes: marks.flatMap(({ codes }) => codes) }];
}

/** Header rows that touch are one header: row codes in one, column codes in the next. */
function headerMarks(marks: readonly Mark[]): Mark[] {
  const rows = new Set(marks.map(({ row }) => row));
  const lastOfHeader = (row: number): number => (rows.has(row + 1) && !rows.has(row + 2) ? row + 1 : row);
  const stacks = groupBy(marks, ({ row, column }) => `${lastOfHeader(row)} ${column}`);
  return [...stacks.values()].flatMap((stack) => joinAxes(stack.toSorted((a, b) => b.row - a.row)));
}

/** The codes of a table with their templates, row by row. */
export function findCodeCells(
  table: CellGrid,
  around: Surroundings,
  isKnown: (reference: string) => boolean,
): CodeCell[] {
  const lines = findLines(table);
  const templatesOf = templateFinder(table, lines, around);
  const holdsCodes = ({ marks, direction, doubtful }: Line): boolean => {
    if (!doubtful) return true;
    const borneOut = marks.filter((mark) => {
      const templates = templatesOf(mark, direction);
      // With no template to ask, the user is told to name one, which says more than "no codes".
      if (templates.length === 0) return marks.length > 1;
      return (
        mark.template !== undefined || templates.some((template) => isKnown(`${template} ${cellCodes(mark.codes)}`))
      );
    });
    return borneOut.length * 2 > marks.length;
  };
  const kept = lines.filter(holdsCodes);
  const marksGoing = (direction: Line['direction']): Mark[] =>
    kept.flatMap((line) => (line.direction === direction ? line.marks : []));
  const inRows = groupBy(
    marksGoing('down').sort((a, b) => a.column - b.column),
    ({ row }) => row,
  );
  const codeCellOf =
    (direction: Line['direction']) =>
    (mark: Mark): CodeCell => ({
      row: mark.row,
      column: mark.column,
      direction,
      codes: cellCodes(mark.codes),
      templates: templatesOf(mark, direction),
    });
  return [
    ...headerMarks(marksGoing('across')).map(codeCellOf('across')),
    ...[...inRows.values()].flatMap(joinAxes).map(codeCellOf('down')),
  ].sort((a, b) => a.row - b.row || a.column - b.column);
}

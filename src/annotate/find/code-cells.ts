import type { Forms } from '../../catalogue/forms/forms.js';
import { byPlace, type Position } from '../../formats/xlsx/address.js';
import { axisOf, cellOf } from '../../model/codes.js';
import type { FormTable } from '../../model/form.js';
import { parseReference, type TemplateReference } from '../../model/reference.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { findLines, isWorded, type Line, type Mark } from './layout.js';
import { runsOf } from './runs.js';
import { sidesOf } from './side-by-side.js';
import type { Table } from './tables.js';
import type { Surroundings, Whose } from './templates.js';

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
  return groupsOf(marks, ({ row, column }) => `${lastOfHeader(row)} ${column}`).map((stack) => stack.reverse());
}

/** A list has no rows, so R0001, R0002 and so on only number its records. */
function withoutRecordNumbers(cells: CodeCell[], forms: Forms): CodeCell[] {
  const templateOf = ({ whose }: CodeCell): string => whose.templates.join();
  const isList = (tables: readonly FormTable[]): boolean =>
    tables.some(({ rows }) => rows.length === 0) && !tables.some(({ rows }) => rows[0]?.code === 'R0001');
  const withFirst = distinct(cells.filter(({ content }) => content.endsWith('R0001')).map(templateOf));
  const numbered = new Set(withFirst.filter((code) => isList(forms.tables(code))));
  if (numbered.size === 0) return cells;
  const isInGrid = memo((typed) =>
    forms.tablesWith(parseReference(typed) as TemplateReference).some(({ rows }) => rows.length > 0),
  );
  return cells.flatMap((cell) => {
    if (cell.role !== 'down' || !numbered.has(templateOf(cell))) return cell;
    const content = cell.content.replace(/\/?R\d{4}$/, '');
    // A variant may have a grid beside its list.
    if (content && isInGrid(`${templateOf(cell)} ${content}`)) return cell;
    return content ? { ...cell, content } : [];
  });
}

/** Every cell with something like a code, with its template, row by row. Joined codes stand at the first of them. */
export function findCodeCells(table: Table, around: Surroundings, forms: Forms): CodeCell[] {
  const lines = findLines(table);
  const marksGoing = (own: readonly Line[], way: Line['direction']): Mark[] => {
    const all: Mark[] = [];
    for (const { direction, marks } of own) if (direction === way) for (const mark of marks) all.push(mark);
    return all.sort(byPlace);
  };
  let [across, down] = [marksGoing(lines, 'across'), marksGoing(lines, 'down')];
  const { whoseIs, sideOf } = sidesOf(table, across, down, around);
  const holdsCodes = ({ marks, direction, doubtful }: Line): boolean => {
    if (!doubtful) return true;
    const borneOut = marks.filter((mark) => {
      const { template } = mark.reading.codes;
      const { templates } = whoseIs(mark, template, direction);
      // With no template to ask, the user is told to name one, which says more than "no codes".
      if (templates.length === 0) return marks.length > 1;
      return template !== undefined || templates.some((each) => around.isKnown(`${each} ${cellCodes([mark])}`));
    });
    return borneOut.length * 2 > marks.length;
  };
  const kept = lines.filter(holdsCodes);
  if (kept.length < lines.length) [across, down] = [marksGoing(kept, 'across'), marksGoing(kept, 'down')];
  const codeCells: CodeCell[] = [];
  // A long list has the same few codes again and again.
  const joined = memo(
    (together: Mark[]) =>
      joinAxes(together).map((marks) => ({
        content: cellCodes(marks),
        template: marks.find(({ reading }) => reading.codes.template)?.reading.codes.template,
      })),
    (together) => together.reduce((key, { text }) => `${key}\0${text}`, ''),
  );
  const add = (role: Line['direction'], together: Mark[]): void => {
    joined(together).forEach(({ content, template }, index) => {
      const first = together[index] as Mark;
      codeCells.push({ row: first.row, column: first.column, role, content, whose: whoseIs(first, template, role) });
    });
  };
  for (const stack of headerStacks(across)) add('across', stack);
  for (const inRow of runsOf(down, ({ row, column }) => row + 1 / (sideOf(column) + 2))) add('down', inRow);

  let [nextAcross, nextDown] = [0, 0];
  for (const cell of table.cells) {
    if (cell === down[nextDown]) nextDown++;
    else if (cell === across[nextAcross]) nextAcross++;
    else if (cell.reading.references > 0) {
      const { row, column, text, reading } = cell;
      const role = isWorded(cell) ? 'text' : 'value';
      const content = role === 'text' ? text : cellOf(reading.codes?.codes ?? []);
      codeCells.push({ row, column, role, content, whose: whoseIs(cell, undefined, 'down') });
    }
  }
  return withoutRecordNumbers(codeCells.sort(byPlace), forms);
}

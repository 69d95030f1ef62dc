// Tells headers of codes from columns of codes, and both from text and from values that only look like codes.
import { groupBy } from '../../util/group-by.js';
import type { Codes } from './cell-reading.js';
import { headerTest } from './headers.js';
import { runsOf } from './runs.js';
import type { ReadCell, Table } from './tables.js';

/** A cell that stands for a row, column or cell of a template. */
export type Mark = ReadCell & { reading: { codes: Codes } };

/** Codes that belong together: those of one header row, or of one column below one header. */
export interface Line {
  direction: 'across' | 'down';
  marks: Mark[];
  /** It may be data, as NACE codes such as C1011 are, and counts only if the catalogue knows its codes. */
  doubtful: boolean;
}

const isMark = (cell: ReadCell): cell is Mark => cell.reading.codes !== undefined;

export const isWorded = ({ reading: { codes } }: ReadCell): boolean =>
  codes?.form !== 'exact' && codes?.form !== 'short';

/**
 * Where cells hold codes alone, one with other words stands for its code only if it leads with it and is in line
 * with them: "R0040 (restated)" does, "Sum of R0010" is text.
 */
function marksOf({ cells }: Table): Mark[] {
  const marks = cells.filter(isMark);
  const exact = marks.filter(({ reading }) => reading.codes.form === 'exact');
  if (exact.length === 0) {
    const withText = new Set(cells.flatMap((cell) => (cell.reading.references && !isMark(cell) ? cell.column : [])));
    return marks.filter((mark) => !isWorded(mark) || !withText.has(mark.column));
  }
  if (!marks.some(isWorded)) return marks;
  const columns = new Set(exact.map(({ column }) => column));
  const rows = groupBy(exact, ({ row }) => row);
  const isInLine = ({ row, column, reading: { codes } }: Mark): boolean => {
    const beside = rows.get(row)?.[0];
    // A description beside a row's code may start with another code, so a row of R codes has to be a long one.
    const isInHeader = beside?.reading.codes.shape === codes.shape && (codes.shape !== 'R' || rows.get(row)?.[1]);
    // The row codes of a grid may all have words, and its column codes none.
    const isGridRow = codes.shape === 'R' && !beside;
    return columns.has(column) || Boolean(isInHeader) || isGridRow;
  };
  return marks.filter((mark) => !isWorded(mark) || (mark.reading.codes.form === 'leading' && isInLine(mark)));
}

/** Cells with codes that are in no line are text, or values. */
export function findLines(table: Table): Line[] {
  const marks = marksOf(table);
  const isHeader = headerTest(table, marks);
  const lines = new Map<string, Line>();
  /** The row of the nearest header code above, by column. */
  const headers = new Map<number, number>();
  const lineAt = (key: string, direction: Line['direction']): Line =>
    lines.get(key) ?? (lines.set(key, { direction, marks: [], doubtful: true }).get(key) as Line);
  /** The line that each column is in, until a header or another shape comes. */
  const running = new Map<number, Line>();
  for (const inRow of runsOf(marks, ({ row }) => row)) {
    const { row } = inRow[0];
    const shapes = inRow.map(({ reading }) => reading.codes.shape);
    for (const [index, shape] of shapes.entries()) {
      if (shapes.indexOf(shape) < index) continue;
      const peers = inRow.filter(({ reading }) => reading.codes.shape === shape);
      const isBelowHeader = peers.every(({ column }) => headers.get(column) === row - 1);
      const direction = isHeader(peers, isBelowHeader) ? 'across' : 'down';
      for (const mark of peers) {
        const header = headers.get(mark.column);
        const isExact = mark.reading.codes.form === 'exact';
        if (header !== undefined && !isExact && direction === 'down') continue;
        let line = running.get(mark.column);
        if (direction === 'across') line = lineAt(`row ${row}`, direction);
        else if (line?.direction !== 'down' || line.marks[0]?.reading.codes.shape !== shape) {
          line = lineAt(`column ${mark.column} ${shape} below ${header}`, direction);
        }
        running.set(mark.column, line);
        line.marks.push(mark);
        line.doubtful &&= header !== undefined || !isExact;
        if (direction === 'across' && !line.doubtful) headers.set(mark.column, row);
      }
    }
  }
  return [...lines.values()];
}

// Tells headers of codes from columns of codes, and both from values that only look like codes.
import { groupBy } from '../model/group-by.js';
import { type Mark, marksIn } from './marks.js';
import type { CellGrid } from './types.js';

/** Codes that belong together: those of one header row, or of one column below one header. */
export interface Line {
  direction: 'across' | 'down';
  marks: Mark[];
  /** It may be data, as NACE codes such as C1011 are, and counts only if the catalogue knows its codes. */
  doubtful: boolean;
}

const kindOf = ({ column, shape }: Mark): string => `${column} ${shape}`;

/** Codes beside other words count only where no cell holds a code alone: "Sum of R0010" is a description. */
function marksOf({ cells }: CellGrid): Mark[] {
  const marks = marksIn(cells);
  const alone = marks.filter(({ form }) => form !== 'worded');
  return alone.some(({ form }) => form === 'exact') ? alone : marks;
}

/** The codes that have one of their group right above or below them, with nothing but empty rows between. */
function neighbours(table: CellGrid, marks: readonly Mark[], groupOf: (mark: Mark) => string | number): Set<Mark> {
  const rank = new Map([...new Set(table.cells.map(({ row }) => row))].map((row, index) => [row, index]));
  const touch = (mark: Mark, other: Mark | undefined): boolean =>
    other !== undefined && Math.abs((rank.get(mark.row) ?? 0) - (rank.get(other.row) ?? 0)) === 1;
  const groups = [...groupBy(marks, groupOf).values()];
  return new Set(
    groups.flatMap((own) => own.filter((mark, at) => touch(mark, own[at - 1]) || touch(mark, own[at + 1]))),
  );
}

export function findLines(table: CellGrid): Line[] {
  const marks = marksOf(table);
  const lists = new Set([...neighbours(table, marks, kindOf)].map(kindOf));
  const mixedLists = neighbours(table, marks, ({ column }) => column);
  const byKind = groupBy(marks, kindOf);
  const lastRows = new Map<number, number>();
  for (const { row, column } of table.cells) lastRows.set(column, row);
  const hasRowCodes = new Set(marks.filter(({ shape }) => shape === 'R').map(({ row }) => row));

  const isHeader = (peers: readonly Mark[]): boolean => {
    const [first] = peers;
    const free = peers.filter((mark) => !lists.has(kindOf(mark))).length;
    // In a tie, row codes are taken to run down and all others across.
    if (!first || free * 2 < peers.length + (first.shape === 'R' ? 1 : 0)) return false;
    if (peers.length > 1) return true;
    if (mixedLists.has(first)) return false;
    if (first.shape === 'C') return !hasRowCodes.has(first.row) && first.row < (table.cells.at(-1)?.row ?? 0);
    const headsValues = byKind.get(kindOf(first))?.length === 1 && (lastRows.get(first.column) ?? 0) > first.row;
    return first.shape.length > 1 && headsValues;
  };

  const lines = new Map<string, Line>();
  /** The row of the nearest header code above, by column. */
  const headers = new Map<number, number>();
  for (const peers of groupBy(marks, ({ row, shape }) => `${row} ${shape}`).values()) {
    const direction = isHeader(peers) ? 'across' : 'down';
    for (const mark of peers) {
      const header = headers.get(mark.column);
      if (header !== undefined && mark.form !== 'exact') continue;
      const key = direction === 'across' ? `row ${mark.row}` : `column ${kindOf(mark)} below ${header}`;
      const line = lines.get(key) ?? { direction, marks: [], doubtful: true };
      line.marks.push(mark);
      line.doubtful &&= header !== undefined || mark.form !== 'exact';
      lines.set(key, line);
      if (direction === 'across' && !line.doubtful) headers.set(mark.column, mark.row);
    }
  }
  return [...lines.values()];
}

// A header gets a row of labels, which would break up a list. So codes run down unless the table shows otherwise.
import { lazy, memo } from '../../util/memo.js';
import type { Mark } from './layout.js';
import type { Table } from './tables.js';

/** How many rows may lie between a header and what it heads, or above it as titles. */
const NEAR = 5;

/** Gives a test of whether the codes of one shape in one row are a header. */
export function headerTest({ filled, cells }: Table, marks: readonly Mark[]) {
  /** Columns in which codes of one shape follow each other, and codes that have any code right above or below. */
  const [lists, stacked] = [memo((_shape) => new Set<number>()), new Set<Mark>()];
  const above = new Map<number, Mark>();
  for (const mark of marks) {
    const last = above.get(mark.column);
    above.set(mark.column, mark);
    if (!last || filled.rowAfter(last.row) !== mark.row) continue;
    if (last.reading.codes.shape === mark.reading.codes.shape) lists(mark.reading.codes.shape).add(mark.column);
    else stacked.add(last).add(mark);
  }
  const withRowCode = lazy(
    () => new Set(marks.filter(({ reading }) => reading.codes.shape === 'R').map(({ row }) => row)),
  );
  const titles = lazy(() => new Set(cells.filter(({ reading }) => reading.naming?.leading).map(({ row }) => row)));

  const hasOnlyTitlesAbove = (row: number): boolean => {
    for (let at = row - 1; at >= row - NEAR; at--) {
      const count = filled.countIn(at);
      if (count === 0) return true;
      if (count > 1 && !titles().has(at)) return false;
    }
    return false;
  };
  const hasFigure = (peers: readonly Mark[], row: number): boolean =>
    peers.some(({ column }) => (filled.kindAt(row, column) ?? 'text') !== 'text');

  return (peers: readonly Mark[], isBelowHeader: boolean): boolean => {
    const first = peers[0] as Mark;
    const { row } = first;
    const { shape } = first.reading.codes;
    const free = peers.filter((mark) => !lists(shape).has(mark.column)).length;
    // In a tie, row codes are taken to run down and all others across.
    if (free * 2 < peers.length + (shape === 'R' ? 1 : 0)) return false;
    if (peers.length === 1 && (stacked.has(first) || shape === 'R' || shape === 'Z')) return false;
    if (shape === 'C' && withRowCode().has(row) && peers.length === 1) return false;
    const below = [...filled.rows(row, NEAR)];
    const gridRows = shape === 'C' ? below.filter((each) => withRowCode().has(each)) : [];
    if (gridRows.length > 1 || gridRows.some((each) => hasFigure(peers, each) || hasOnlyTitlesAbove(row))) return true;
    if (filled.hasAmount(row)) return false;
    if (below.slice(0, 2).some((each) => hasFigure(peers, each)) && !hasFigure(peers, row - 1)) return true;
    const count = filled.countIn(row);
    const fillsRow = peers.length > 2 ? peers.length * 2 > count : shape === 'C' && peers.length === count;
    return peers.length > 1 && (fillsRow || isBelowHeader || hasOnlyTitlesAbove(row));
  };
}

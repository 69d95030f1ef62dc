import { runsOf } from '../../util/runs.js';
import type { SortedLine } from './doubts.js';
import { codesGoOn } from './instructions.js';
import { joined } from './lines.js';

// Some tables centre each cell in the height of its row, so that a row begins above its codes.

/** How many rows so far, of those after a blank line, begin above their codes and level with them. */
export interface Alignment {
  above: number;
  level: number;
}

/** One page has too few rows to tell by, so the count runs on through the file. */
function isCentred(lines: readonly SortedLine[], isContinued: boolean, seen: Alignment): boolean {
  for (const stretch of runsOf(lines, ({ line }) => line.gap === 0).slice(isContinued ? 1 : 0)) {
    const at = stretch.findIndex(({ codes }) => codes.length > 0);
    if (at >= 0) seen[at > 0 ? 'above' : 'level'] += 1;
  }
  return seen.above > seen.level / 2;
}

/** The lines that begin a row, if the table is centred. */
export function topsOfCentredRows(lines: readonly SortedLine[], isContinued: boolean, seen: Alignment) {
  if (!isCentred(lines, isContinued, seen)) return undefined;
  const coded = lines.flatMap(({ codes }, index) => (codes.length > 0 ? { codes: joined(codes).text, index } : []));
  const cells = runsOf(coded, (next, last) => codesGoOn(last.codes, next.codes));
  const gapsBetween = (after: number, upTo: number): number[] =>
    lines.slice(after + 1, upTo + 1).flatMap(({ line }, offset) => (line.gap > 0 ? after + 1 + offset : []));
  let top = (isContinued && gapsBetween(0, coded[0]?.index ?? 0)[0]) || 0;
  const tops = [top];
  cells.slice(0, -1).forEach((cell, index) => {
    const [first, last] = [cell[0].index, cell.at(-1)?.index ?? 0];
    // A row reaches as far below its codes as above them. A blank line near that place is the surer sign.
    const next = cells[index + 1]?.[0].index ?? last + 1;
    const mirrored = Math.min(last + 1 + first - top, next);
    top = gapsBetween(last, next).sort((a, b) => Math.abs(a - mirrored) - Math.abs(b - mirrored))[0] ?? mirrored;
    tops.push(top);
  });
  return new Set(tops.flatMap((index) => lines[index] ?? []));
}

import { codesGoOn } from './instructions.js';
import type { Line } from './lines.js';

// Some tables centre each cell in the height of its row, so that a row begins above its codes.

/** The indexes of the first and last line of a row's codes. */
type CodeCell = [first: number, last: number];

function codeCells(codes: readonly string[]): CodeCell[] {
  const cells: CodeCell[] = [];
  codes.forEach((printed, index) => {
    if (!printed) return;
    const open = cells.at(-1);
    if (open && codesGoOn(codes[open[1]] ?? '', printed)) open[1] = index;
    else cells.push([index, index]);
  });
  return cells;
}

/** How many rows so far, of those after a blank line, begin above their codes and level with them. */
export interface Alignment {
  above: number;
  level: number;
}

/** One page has too few rows to tell by, so the count runs on through the file. */
function isCentred(lines: readonly Line[], codes: readonly string[], isContinued: boolean, seen: Alignment): boolean {
  let top: number | undefined = isContinued ? undefined : 0;
  lines.forEach(({ gap }, index) => {
    if (gap > 0 && index > 0) top = index;
    if (!codes[index] || top === undefined) return;
    seen[top < index ? 'above' : 'level'] += 1;
    top = undefined;
  });
  return seen.above > seen.level / 2;
}

/** The lines that begin a row, if the table is centred. `codes` holds each line's part of the first column. */
export function topsOfCentredRows(
  lines: readonly Line[],
  codes: readonly string[],
  isContinued: boolean,
  seen: Alignment,
): Set<Line> | undefined {
  if (!isCentred(lines, codes, isContinued, seen)) return undefined;
  const cells = codeCells(codes);
  const gapsBetween = (after: number, upTo: number): number[] =>
    lines.slice(after + 1, upTo + 1).flatMap(({ gap }, offset) => (gap > 0 ? after + 1 + offset : []));
  let top = (isContinued && gapsBetween(0, cells[0]?.[0] ?? 0)[0]) || 0;
  const tops = [top];
  cells.slice(0, -1).forEach(([first, last], index) => {
    // A row reaches as far below its codes as above them. A blank line near that place is the surer sign.
    const next = cells[index + 1]?.[0] ?? last + 1;
    const mirrored = Math.min(last + 1 + first - top, next);
    const [nearest = mirrored] = gapsBetween(last, next).sort(
      (a, b) => Math.abs(a - mirrored) - Math.abs(b - mirrored),
    );
    top = nearest;
    tops.push(top);
  });
  return new Set(tops.flatMap((index) => lines[index] ?? []));
}

import { isAxisCode } from '../../model/codes.js';
import { runsOf } from '../../util/runs.js';
import { isCodes } from '../aligned/instructions.js';
import { joined, type Line, type Piece } from '../aligned/lines.js';
import { isAbove, type TextLine, textOf } from './lines.js';

// A table without lines is set out in character columns, as pdftotext would, for the reader of aligned text.

/** The width of a character, and the narrowest gap between cells, as shares of the type's size. */
const CHARACTER = 0.45;
const GAP = 0.7;
const LEADING = 1.25;

function piecesOf({ spans }: TextLine, margin: number, size: number): Piece[] {
  const groups = runsOf(spans, (span, last) => span.left - last.right <= GAP * span.size);
  const column = (x = 0): number => Math.round((x - margin) / (CHARACTER * size));
  return groups.map((group) => ({
    start: column(group[0].left),
    end: column(group.at(-1)?.right),
    text: textOf(group),
  }));
}

/** Whether some line has codes that a wide gap sets apart, as in a table. */
export const holdsTable = (lines: readonly TextLine[]): boolean =>
  lines.some((line) => {
    const pieces = piecesOf(line, 0, line.size);
    const [first, second] = pieces;
    if (!first || !second || pieces.length > 4) return pieces.filter(({ text }) => isCodes(text)).length > 3;
    return isCodes(first.text) || isAxisCode(pieces.at(-1)?.text ?? '');
  });

/** The lines of each page. `numberOf` is asked for each in turn. */
export function alignedPages(lines: readonly TextLine[], numberOf: (line: TextLine) => number, size: number): Line[][] {
  const margin = lines.reduce((least, { left }) => Math.min(least, left), Infinity);
  return runsOf(lines, (line, last) => isAbove(last, line)).map((page) =>
    page.map((line, index) => {
      const above = page[index - 1];
      const gap = above ? Math.max(Math.round((line.baseline - above.baseline) / (LEADING * line.size) - 0.85), 0) : 1;
      const pieces = piecesOf(line, margin, size);
      return { ...joined(pieces), number: numberOf(line), pieces, gap };
    }),
  );
}

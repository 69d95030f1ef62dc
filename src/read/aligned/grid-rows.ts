import type { RowBlock } from '../../model/block.js';
import { joined, type Line, type Piece, rowOf } from './lines.js';

const ROW_CODE = /^(?:[EN]?R|Z)\d{4}[’“”»;.]*$/;
const GLUED_CODE = / ((?:[EN]?R|Z)\d{4})$/;

/** The code of a grid's row. After a long label only one space sets it off, but it stands under the code above. */
export function rowCode({ pieces }: Line, column: number | undefined): Piece | undefined {
  const last = pieces.at(-1);
  const glued = last && GLUED_CODE.exec(last.text)?.[1];
  const isUnderCodes = glued && column !== undefined && Math.abs(last.end - glued.length - column) <= 2;
  return (
    pieces.find(({ text }) => ROW_CODE.test(text)) ??
    (isUnderCodes ? { start: column, end: last.end, text: glued } : undefined)
  );
}

/** The lines under a row's first that go on with the words left of its code. */
export function labelTail(page: readonly Line[], at: number, codeStart: number): Line[] {
  const tail: Line[] = [];
  for (let line = page[at + 1]; line?.gap === 0 && line.end < codeStart; line = page[at + 1 + tail.length])
    tail.push(line);
  // Where rows have no blank lines between them, a capital begins the title of the next rows.
  const standsApart = (page[at + 1 + tail.length]?.gap ?? 1) > 0 && (page[at]?.gap ?? 1) > 0;
  const title = standsApart ? -1 : tail.findIndex(({ text }) => /^\p{Lu}/u.test(text));
  return title < 0 ? tail : tail.slice(0, title);
}

/** A row of a grid, from the lines of its label. */
export function gridRow(lines: readonly Line[], code: Piece): RowBlock {
  const pieces = lines.flatMap((line) => line.pieces);
  const label = joined(pieces.filter(({ start }) => start < code.start)).text.replace(` ${code.text}`, '');
  const after = pieces.filter(({ start }) => start > code.start).map(({ text }) => text);
  return rowOf([label, code.text, ...after], lines);
}

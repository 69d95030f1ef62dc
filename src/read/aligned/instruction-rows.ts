import type { RowBlock } from '../../model/block.js';
import { escapeMarks } from '../escape.js';
import { type Alignment, topsOfCentredRows } from './centred-rows.js';
import { isInDoubt, type SortedLine } from './doubts.js';
import { type Columns, codesGoOn, cutAt, DRIFT, openingPieces } from './instructions.js';
import { joined, type Line, type Piece, rowOf } from './lines.js';
import { continues, fullLength } from './prose.js';

function cellsOf(line: Line, { label, text }: Columns): [Piece[], Piece[], Piece[]] {
  const cells: [Piece[], Piece[], Piece[]] = [[], [], []];
  const printed = (line.start < label - DRIFT && openingPieces(line)) || line.pieces;
  const pieces = printed.flatMap((piece) => (piece.start < label - DRIFT ? cutAt(piece, label) : piece));
  for (const piece of pieces.flatMap((each) => (each.start < text - DRIFT ? cutAt(each, text) : each))) {
    cells[piece.start >= text - DRIFT ? 2 : piece.start >= label - DRIFT ? 1 : 0].push(piece);
  }
  return cells;
}

interface Row {
  lines: SortedLine[];
  codes: string;
  label: string[];
  text: (Piece & { gap: number })[];
}

function textOf({ text: lines }: Row, full: number): string {
  const separator = (index: number): string => {
    const [last, line] = [lines[index - 1], lines[index]];
    if (!last || !line) return '';
    return continues(last, line, full) && (line.gap === 0 || !/[.:;]$/.test(last.text)) ? ' ' : '<p>';
  };
  return lines.map(({ text }, index) => separator(index) + escapeMarks(text)).join('');
}

/** The rows of a table, and those of them that are in doubt. `isContinued` says that it may begin with the end of a row from the page before. */
export function instructionRows(
  lines: readonly Line[],
  columns: Columns,
  isContinued: boolean,
  seen: Alignment,
): { rows: RowBlock[]; doubtful: RowBlock[] } {
  const cells = lines.map((line) => cellsOf(line, columns));
  const tops = topsOfCentredRows(
    lines,
    cells.map(([codes]) => joined(codes).text),
    isContinued,
    seen,
  );
  const goesOn = (row: Row, line: Line, codes: string, isAlone: boolean): boolean => {
    if (tops) return !tops.has(line);
    return codes === '' || (row.codes !== '' && ((isAlone && line.gap === 0) || codesGoOn(row.codes, codes)));
  };
  const rows: Row[] = [];
  for (const [index, line] of lines.entries()) {
    const [codes = [], label = [], text = []] = cells[index] ?? [];
    const printed = joined(codes).text;
    const last = rows.at(-1);
    const row: Row =
      last && goesOn(last, line, printed, label.length + text.length === 0)
        ? last
        : { lines: [], codes: '', label: [], text: [] };
    if (row !== last) rows.push(row);
    row.lines.push({ line, codes, label, text });
    if (printed) row.codes += row.codes ? ` ${printed}` : printed;
    row.label.push(...label.map((piece) => piece.text));
    if (text.length > 0) row.text.push({ ...joined(text), gap: line.gap });
  }
  const full = fullLength(rows.flatMap(({ text }) => text));
  const blocks = rows.map((row, index) => {
    const block = rowOf(
      [row.codes, row.label.join(' ')],
      row.lines.map(({ line }) => line),
      index === 0,
    );
    return columns.text === Infinity ? block : { ...block, cells: [...block.cells, textOf(row, full)] };
  });
  const inDoubt = rows.map((row, index) => isInDoubt(row.lines, rows[index + 1]?.lines, columns, tops !== undefined));
  return { rows: blocks, doubtful: blocks.filter((_, index) => inDoubt[index]) };
}

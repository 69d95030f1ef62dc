import { runsOf } from '../../util/runs.js';
import { escapeMarks } from '../escape.js';
import { type Alignment, topsOfCentredRows } from './centred-rows.js';
import { isInDoubt, type SortedLine } from './doubts.js';
import { type Columns, codesGoOn, cutAt, DRIFT, openingPieces } from './instructions.js';
import { joined, type Line, rowOf } from './lines.js';
import { continues, fullLength } from './prose.js';

function sorted(line: Line, { label, text }: Columns): SortedLine {
  const cells: SortedLine = { line, codes: [], label: [], text: [] };
  const printed = (line.start < label - DRIFT && openingPieces(line)) || line.pieces;
  const pieces = printed.flatMap((piece) => (piece.start < label - DRIFT ? cutAt(piece, label) : piece));
  for (const piece of pieces.flatMap((each) => (each.start < text - DRIFT ? cutAt(each, text) : each))) {
    cells[piece.start >= text - DRIFT ? 'text' : piece.start >= label - DRIFT ? 'label' : 'codes'].push(piece);
  }
  return cells;
}

/** The lines that begin a row, in a table that sets its cells level with their codes. */
function topsOfLevelRows(lines: readonly SortedLine[]): SortedLine[] {
  let soFar = '';
  return lines.filter(({ line, codes, label, text }) => {
    if (codes.length === 0) return false;
    const printed = joined(codes).text;
    const goesOn = soFar !== '' && ((label.length + text.length === 0 && line.gap === 0) || codesGoOn(soFar, printed));
    soFar = goesOn ? `${soFar} ${printed}` : printed;
    return !goesOn;
  });
}

const textLines = (row: readonly SortedLine[]) =>
  row.flatMap(({ line, text }) => (text.length > 0 ? { ...joined(text), gap: line.gap } : []));

function textOf(row: readonly SortedLine[], full: number): string {
  const paragraphs = runsOf(
    textLines(row),
    (line, last) => continues(last, line, full) && (line.gap === 0 || !/[.:;]$/.test(last.text)),
  );
  return paragraphs.map((lines) => escapeMarks(joined(lines).text)).join('<p>');
}

/** The rows of a table, and those of them that are in doubt. `isContinued` says that it may begin with the end of a row from the page before. */
export function instructionRows(printed: readonly Line[], columns: Columns, isContinued: boolean, seen: Alignment) {
  const lines = printed.map((line) => sorted(line, columns));
  const centred = topsOfCentredRows(lines, isContinued, seen);
  const tops = centred ?? new Set(topsOfLevelRows(lines));
  const rows = runsOf(lines, (line) => !tops.has(line));
  const full = fullLength(textLines(lines));
  const blocks = rows.map((row, index) => {
    const cells = [row.flatMap(({ codes }) => codes), row.flatMap(({ label }) => label)].map(
      (cell) => joined(cell).text,
    );
    const own = row.map(({ line }) => line);
    const block = rowOf(cells, own, index === 0);
    return columns.text === Infinity ? block : { ...block, cells: [...block.cells, textOf(row, full)] };
  });
  const inDoubt = rows.map((row, index) => isInDoubt(row, rows[index + 1], columns, centred !== undefined));
  return { rows: blocks, doubtful: blocks.filter((_, index) => inDoubt[index]) };
}

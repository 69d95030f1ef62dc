import type { RowBlock } from '../../model/block.js';
import { parseCodes } from '../../model/code-grammar.js';
import { escapeMarks } from '../escape.js';
import { commonest, joined, type Line, type Piece, rowOf } from './lines.js';
import { ANNEX, continues, fullLength } from './prose.js';

// Tables of three columns whose cells begin on one line: codes, label and text.

/** Where the three columns begin. */
export interface Columns {
  left: number;
  label: number;
  text: number;
}

const CODES =
  /^[‘„“«]?(?:\p{L}{1,4} )?[CRZ]\d{4,5}(?:[ /,;.…–—-]*(?:(?:\p{L}{1,5} ){0,2}[CRZ]\d{4,5}|\([A-Z]+\d+\))){0,40}/u;
const LIST_CODE = /^[‘„“«]?[\dA-Z]{1,2}$/;
const LONE_CODE = /^[CRZ]\d{4}$/;
/** How far a column may drift within a page. */
const DRIFT = 3;

const isCodePart = (text: string): boolean =>
  isCodes(text.replace(/^[/,–—-] ?/, '')) || /^(?:\p{Ll}{1,4}|[.…]+)$/u.test(text);

const isCodes = (text: string): boolean => text.length - (CODES.exec(text)?.[0].length ?? -Infinity) <= 8;

/** The pieces of a line that begins a row. The codes may have only one space after them. */
function openingPieces({ pieces }: Line): Piece[] | undefined {
  const [first, second, ...rest] = pieces;
  if (!first || !second || LONE_CODE.test(second.text)) return undefined;
  const isDefinition =
    rest.length === 1 &&
    !first.text.includes(' ') &&
    (rest[0]?.text.length ?? 0) > 30 &&
    second.start > first.end + DRIFT;
  if (isCodes(first.text) || isDefinition || (rest.length > 0 && LIST_CODE.test(first.text))) return pieces;
  const length = CODES.exec(first.text)?.[0].length;
  if (!length || first.text[length] !== ' ' || !/^\p{Lu}/u.test(first.text.slice(length + 1))) return undefined;
  return [...cutAt(first, first.start + length + 1), second, ...rest];
}

function cutAt(piece: Piece, column: number): Piece[] {
  const offset = column - piece.start;
  if (offset <= 0 || piece.text[offset - 1] !== ' ') return [piece];
  return [
    { start: piece.start, end: column - 1, text: piece.text.slice(0, offset - 1) },
    { start: column, end: piece.end, text: piece.text.slice(offset) },
  ];
}

export const opensRow = (line: Line): boolean => openingPieces(line) !== undefined;

/** "ITEM   INSTRUCTIONS". */
export const isHeader = ({ pieces }: Line): boolean =>
  pieces.length >= 2 && pieces.length <= 3 && pieces.every(({ text }) => /^\p{Lu}{4}[\p{Lu} ]*$/u.test(text));

export const headerRow = (line: Line): RowBlock =>
  rowOf(['', ...line.pieces.slice(-2).map(({ text }) => text)], [line], true);

/** The row so far ends in a slash, a comma or a range word, or the line begins with one. */
export function codesGoOn(codes: string, next: string): boolean {
  if (/(?:[/,;–—-]|[ /]\p{Ll}{1,5})$/u.test(codes.slice(-8)) || /^[/,–—-]/.test(next)) return true;
  return /^\p{Ll}{1,5} [CRZ]\d/u.test(next) && parseCodes(`${codes} ${next}`, 'any') !== undefined;
}

/** The lines from `from` on that belong to a table whose codes stand at `left`, and its cells not before `inner`. */
export function tableLines(page: readonly Line[], from: number, left: number, inner: number): Line[] {
  const lines: Line[] = [];
  let margin = left;
  for (let line = page[from]; line; line = page[from + lines.length]) {
    const first = line.pieces[0]?.text ?? '';
    const isCodeTail = line.gap <= 1 && Math.abs(line.start - margin) <= DRIFT && isCodePart(first);
    const isInside = line.start >= inner && !ANNEX.test(line.text) && !isHeader(line);
    if (opensRow(line) && !isInside) margin = line.start;
    else if (!isInside && !isCodeTail && !(lines.length === 0 && opensRow(line))) break;
    lines.push(line);
  }
  return lines;
}

/** The columns of a table, from its rows' first lines. The end of a row at a page's top has none: `others` tell. */
export function columnsOf(lines: readonly Line[], others: readonly Line[], before?: Columns): Columns {
  const hasOpenings = lines.some((line) => line.start < (before?.label ?? Infinity) && opensRow(line));
  const evidence = hasOpenings ? lines : [...lines, ...others.filter(opensRow)];
  const openings = evidence.flatMap((line) => (opensRow(line) ? [openingPieces(line) ?? []] : []));
  const starts = evidence.flatMap(({ pieces }) => pieces.map(({ start }) => start));
  const left = commonest(openings.map((pieces) => pieces[0]?.start ?? 0));
  if (left === undefined) {
    const pair = lines.find(({ pieces }) => pieces.length > 1)?.pieces;
    const text = pair?.[1]?.start ?? starts.reduce((least, start) => Math.min(least, start), Infinity);
    return { left: before?.left ?? 0, label: pair?.[0]?.start ?? text, text };
  }
  const seconds = openings.map((pieces) => pieces.slice(1).find(({ text }) => !isCodePart(text)) ?? pieces[1]);
  const label = seconds.reduce((least, piece) => Math.min(least, piece?.start ?? least), Infinity);
  const usual = commonest(starts.filter((start) => start > label + 2 * DRIFT)) ?? Infinity;
  // The items of a long list may outnumber the lines that begin at the column's edge.
  const edges = openings.flatMap((pieces) =>
    pieces.slice(2).filter(({ start }) => start < usual && start >= usual - 3 * DRIFT),
  );
  return { left, label, text: commonest(edges.map(({ start }) => start)) ?? usual };
}

function cellsOf(line: Line, { label, text }: Columns): [Piece[], Piece[], Piece[]] {
  const cells: [Piece[], Piece[], Piece[]] = [[], [], []];
  const pieces = line.pieces.flatMap((piece) => (piece.start < label - DRIFT ? cutAt(piece, label) : piece));
  for (const piece of pieces.flatMap((each) => (each.start < text - DRIFT ? cutAt(each, text) : each))) {
    cells[piece.start >= text - DRIFT ? 2 : piece.start >= label - DRIFT ? 1 : 0].push(piece);
  }
  return cells;
}

interface Row {
  lines: Line[];
  codes: string;
  label: string[];
  text: (Piece & { gap: number })[];
}

function textOf({ text: lines }: Row, full: number): string {
  const joint = (index: number): string => {
    const [last, line] = [lines[index - 1], lines[index]];
    if (!last || !line) return '';
    return continues(last, line, full) && (line.gap === 0 || !/[.:;]$/.test(last.text)) ? ' ' : '<p>';
  };
  return lines.map(({ text }, index) => joint(index) + escapeMarks(text)).join('');
}

export function instructionRows(lines: readonly Line[], columns: Columns): RowBlock[] {
  const rows: Row[] = [];
  for (const line of lines) {
    const [codes, label, text] = cellsOf(line, columns);
    const printed = joined(codes).text;
    const last = rows.at(-1);
    const isTail = line.gap === 0 && label.length + text.length === 0;
    const goesOn = last && (!printed || isTail || (last.codes !== '' && codesGoOn(last.codes, printed)));
    const row = goesOn ? last : { lines: [], codes: '', label: [], text: [] };
    if (!goesOn) rows.push(row);
    row.lines.push(line);
    row.codes = `${row.codes} ${printed}`.trim().slice(0, 4000);
    row.label.push(...label.map((piece) => piece.text));
    if (text.length > 0) row.text.push({ ...joined(text), gap: line.gap });
  }
  const full = fullLength(rows.flatMap(({ text }) => text));
  return rows.map((row, index) => {
    const block = rowOf([row.codes, row.label.join(' ')], row.lines, index === 0);
    return columns.text === Infinity ? block : { ...block, cells: [...block.cells, textOf(row, full)] };
  });
}

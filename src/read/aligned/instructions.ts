import type { RowBlock } from '../../model/block.js';
import { parseCodes } from '../../model/code-grammar.js';
import { CODE_LETTERS, isAxisCode } from '../../model/codes.js';
import { joined, type Line, type Piece, rowOf, usualStart } from './lines.js';
import { ANNEX } from './prose.js';

// Tables of three columns: codes, label and text.

/** Where the three columns begin. */
export interface Columns {
  left: number;
  label: number;
  text: number;
}

const CODE = String.raw`${CODE_LETTERS}\d{4,5}`;
const CODES = new RegExp(
  String.raw`^[‘„“«]?(?:\p{L}{1,4} )?${CODE}(?:[ /,;.…–—-]*(?:(?:\p{L}{1,5} ){0,2}${CODE}|\([A-Z]+\d+\))){0,40}`,
  'u',
);
/** What may follow the last code on a line. */
const UNFINISHED = /^[ /,;.…–—-]{0,6}(?:\p{Ll}{1,5}(?: \p{Ll}{1,5})?)?$/u;
const LIST_CODE = /^[‘„“«]?[\dA-Z]{1,2}$/;
/** How far a column may drift within a page. */
export const DRIFT = 3;
export const NARROWEST_CODES = 6;

const isCodePart = (text: string): boolean =>
  isCodes(text.replace(/^[/,–—-] ?/, '')) || /^(?:\p{Ll}{1,4}|[.…]+)$/u.test(text);

export function isCodes(text: string): boolean {
  const length = CODES.exec(text)?.[0].length;
  return length !== undefined && UNFINISHED.test(text.slice(length));
}

/** The pieces of a line that begins a row. The codes may have only one space after them. */
export function openingPieces({ pieces }: Line): Piece[] | undefined {
  const [first, second, ...rest] = pieces;
  if (!first || !second || isAxisCode(second.text)) return undefined;
  // A code with only figures after it is a grid's row, whose label stands above and below it.
  if ([second, ...rest].every(({ text }) => /^[-–(]?\d[\d.,%) ]*$/.test(text))) return undefined;
  const isDefinition =
    rest.length === 1 &&
    /^\S*\p{L}$/u.test(first.text) &&
    (rest[0]?.text.length ?? 0) > 30 &&
    second.start > first.end + DRIFT;
  const isListed = rest.length > 0 && LIST_CODE.test(first.text);
  if (isDefinition || isListed || isCodes(first.text.replace(/ \(\p{Ll}[^()]*\)?$/u, ''))) return pieces;
  const length = CODES.exec(first.text)?.[0].length;
  if (!length || first.text[length] !== ' ' || !/^\p{Lu}/u.test(first.text.slice(length + 1))) return undefined;
  return [...cutAt(first, first.start + length + 1), second, ...rest];
}

/** Cuts a piece where a column begins, if a space stands there. */
export function cutAt(piece: Piece, column: number): Piece[] {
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
  return /^\p{Ll}{1,5} [A-Z]{1,2}\d/u.test(next) && parseCodes(`${codes.slice(-5)} ${next}`, 'any') !== undefined;
}

/** The lines from `from` on that belong to a table whose codes stand at `left`, and its cells not before `inner`. */
export function tableLines(page: readonly Line[], from: number, left: number, inner: number): Line[] {
  const lines: Line[] = [];
  let [margin, cells] = [left, inner];
  for (let line = page[from]; line; line = page[from + lines.length]) {
    const first = line.pieces[0]?.text ?? '';
    const isCodeTail = line.gap <= 1 && Math.abs(line.start - margin) <= DRIFT && isCodePart(first);
    const isInside = line.start >= cells && !ANNEX.test(line.text) && !isHeader(line);
    if (opensRow(line) && !isInside) [margin, cells] = [line.start, line.start + NARROWEST_CODES];
    else if (!isInside && !isCodeTail) break;
    lines.push(line);
  }
  return lines;
}

/** The columns of a table, from its rows' first lines. The end of a row at a page's top has none: `others` tell. */
export function columnsOf(lines: readonly Line[], others: readonly Line[], before?: Columns): Columns {
  const hasCodes = (line: Line): boolean => opensRow(line) || isCodes(line.text);
  const hasOpenings = lines.some((line) => line.start < (before?.label ?? Infinity) && hasCodes(line));
  const evidence = hasOpenings ? lines : [...lines, ...others.filter(opensRow)];
  const pieces = evidence.flatMap((line) => openingPieces(line) ?? line.pieces);
  const left = usualStart(evidence.filter(hasCodes));
  if (left === undefined) {
    const pair = lines.find((line) => line.pieces.length > 1)?.pieces;
    const text = pair?.[1]?.start ?? joined(pieces).start;
    return { left: before?.left ?? 0, label: pair?.[0]?.start ?? text, text };
  }
  const label = joined(pieces.filter(({ start, text }) => start > left + DRIFT && !isCodePart(text))).start;
  const usual = usualStart(pieces.filter(({ start }) => start > label + 2 * DRIFT)) ?? Infinity;
  // The items of a long list may outnumber the lines that begin at the column's edge.
  const edges = evidence
    .flatMap((line) => openingPieces(line)?.slice(2) ?? [])
    .filter(({ start }) => start < usual && start >= usual - 3 * DRIFT);
  return { left, label, text: usualStart(edges) ?? usual };
}

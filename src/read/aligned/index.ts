import type { Block, RowBlock } from '../../model/block.js';
import { AXIS_CODE } from '../../model/codes.js';
import type { Reading } from '../reading.js';
import type { Alignment } from './centred-rows.js';
import { COLUMNS_UNCLEAR } from './doubts.js';
import { columnCodes, headerAbove, headerRows } from './grid-header.js';
import { gridRow, labelTail, rowCode } from './grid-rows.js';
import { instructionRows } from './instruction-rows.js';
import {
  type Columns,
  codesGoOn,
  columnsOf,
  headerRow,
  isCodes,
  isHeader,
  NARROWEST_CODES,
  opensRow,
  tableLines,
} from './instructions.js';
import { type Line, rangeOf } from './lines.js';
import { fullLength, proseBlocks } from './prose.js';

const ANY_CODE = new RegExp(AXIS_CODE);
const IN_COLUMNS = new RegExp(String.raw`\S {3,}\S|^\s*${AXIS_CODE}\S* {2}\S`);

/** Prose begins within so many columns of the margin. */
const MARGIN = 12;
const WIDEST_CODES = 24;
/** How many lines further down a table's columns may be looked for. */
const LOOK_AHEAD = 20;
const MOST_COLUMNS = 200;

/** Whether a text sets its tables with spaces, as `pdftotext -layout` does, rather than with tabs or pipes. */
export function isAligned(text: string): boolean {
  let balance = 0;
  let isWrapped = false;
  for (const line of text.split('\n')) {
    if (/\t|^\s*\|/.test(line)) balance -= 1;
    else if (ANY_CODE.test(line) && IN_COLUMNS.test(line)) balance += 1;
    isWrapped ||= /^ {3,}\p{Ll}/u.test(line);
  }
  return balance > 0 || (balance === 0 && isWrapped && text.includes('\f'));
}

/** Codes that a page break cut go back to their row, so that the rest is a continuation like any other. */
function moveCodeTail(cut: RowBlock | undefined, next: RowBlock | undefined): void {
  if (!cut?.cells[0] || !next?.cells[0] || !codesGoOn(cut.cells[0], next.cells[0])) return;
  cut.cells[0] += ` ${next.cells[0]}`;
  next.cells[0] = '';
}

/** Sorts the lines of one page after another into prose, instruction tables and grids. */
class PageReader {
  /** Lines not yet placed: prose, unless a grid's codes show them to be its header. */
  #loose: Line[] = [];
  /** The instruction table that the last lines were in, which the next page may go on with. */
  #table: Columns | undefined;
  #lastRow: RowBlock | undefined;
  readonly #alignment: Alignment = { above: 0, level: 0 };
  #codeColumn: number | undefined;

  constructor(
    readonly reading: Reading,
    readonly fullLine: number,
  ) {}

  #add(blocks: readonly Block[]): void {
    for (const block of [...proseBlocks(this.#loose, this.fullLine), ...blocks]) this.reading.blocks.push(block);
    this.#loose = [];
  }

  /** The top of a row whose codes stand in the middle of its height. */
  #takeLinesAbove(line: Line, column: number): Line[] {
    let [taken, below] = [0, line];
    for (const above of this.#loose.slice(-LOOK_AHEAD).toReversed()) {
      if (below.gap > 0 || above.start < column || above.number !== below.number - 1) break;
      [taken, below] = [taken + 1, above];
    }
    return this.#loose.splice(this.#loose.length - taken);
  }

  #instructions(page: readonly Line[], at: number, line: Line): number {
    const open = this.#table;
    const inner = open ? Math.max(open.left + NARROWEST_CODES, open.label / 2) : Infinity;
    const goesOn = open && line.start >= inner && page.slice(0, at).every(isHeader);
    const isBetweenCells =
      line.gap === 0 &&
      [page[at - 1], page[at + 1]].every((other) => other && other.start >= line.start + NARROWEST_CODES);
    const isCutCodes = line.text.length <= WIDEST_CODES && codesGoOn(line.text, '') && (page[at + 1]?.gap ?? 1) === 0;
    if (!goesOn && !opensRow(line) && !(isCodes(line.text) && (isBetweenCells || isCutCodes))) return 0;
    const [left, cells] = goesOn ? [open.left, inner] : [line.start, line.start + NARROWEST_CODES];
    const lines = tableLines(page, at, left, cells);
    if (lines.length === 0) return 0;
    const whole = [...this.#takeLinesAbove(line, cells), ...lines];
    const after = page.slice(at + lines.length, at + lines.length + LOOK_AHEAD);
    const columns = columnsOf(whole, after, goesOn ? open : undefined);
    const { rows, doubtful } = instructionRows(whole, columns, Boolean(goesOn), this.#alignment);
    if (open && page.slice(0, at).every(isHeader)) moveCodeTail(this.#lastRow, rows[0]);
    this.#add(rows);
    for (const row of doubtful) this.reading.doubts.push({ lines: row.lines, flag: COLUMNS_UNCLEAR });
    this.#lastRow = rows.findLast(({ cells }) => cells[0]) ?? this.#lastRow;
    this.#table = columns;
    return lines.length;
  }

  #grid(page: readonly Line[], at: number, line: Line): number {
    const columns = columnCodes(line);
    const code = rowCode(line, this.#codeColumn);
    const start = code?.start ?? columns[0]?.start;
    if (start === undefined || columns.length > MOST_COLUMNS) return 0;
    const tail = labelTail(page, at, start);
    if (code) {
      // A code in the middle of its row's height has the start of its label above it.
      const above = line.gap === 0 && line.start === start && (this.#loose.at(-1)?.end ?? start) < start;
      this.#add([gridRow([...(above ? this.#loose.splice(-1) : []), line, ...tail], code)]);
      this.#codeColumn = start;
    } else {
      const header = headerAbove(this.#loose, line);
      this.#loose.length -= header.length;
      this.#add(headerRows(header, line, tail));
    }
    this.#table = undefined;
    return 1 + tail.length;
  }

  #header(page: readonly Line[], at: number, line: Line): number {
    const isAboveCodes = page.slice(at + 1, at + 3).some((next) => columnCodes(next).length > 1);
    if (!isHeader(line) || isAboveCodes) return 0;
    this.#add([headerRow(line)]);
    return 1;
  }

  /** Headings at the foot of a page whose codes are on the next: the two pages' columns cannot be matched. */
  #setAsideCutHeader(): void {
    const column = this.#codeColumn ?? Infinity;
    const cut = this.#loose.slice(this.#loose.findLastIndex(({ start }) => start < column) + 1);
    if (!cut.some(({ pieces }) => pieces.length > 1)) return;
    this.#loose.length -= cut.length;
    for (const line of cut)
      this.reading.furniture.push({ kind: 'cut-header', text: line.text, lines: rangeOf([line]) });
    const reason = 'Column headings that a page break parts from their codes.';
    this.reading.reports.push({ lines: rangeOf(cut), reason });
  }

  read(page: readonly Line[]): void {
    for (let at = 0, line = page[0]; line; line = page[at]) {
      const taken = this.#header(page, at, line) || this.#instructions(page, at, line) || this.#grid(page, at, line);
      if (taken === 0) {
        this.#loose.push(line);
        this.#table = undefined;
      }
      at += taken || 1;
    }
    this.#setAsideCutHeader();
    this.#add([]);
  }
}

/** Adds to a reading the blocks of pages whose tables are aligned columns. A paragraph or row may take up many lines. */
export function readAlignedPages(pages: readonly Line[][], reading: Reading): Reading {
  const prose = pages.flat().filter(({ start, pieces }) => start < MARGIN && pieces.length === 1);
  const reader = new PageReader(reading, fullLength(prose));
  for (const page of pages) reader.read(page);
  reading.hasInferredCells = true;
  return reading;
}

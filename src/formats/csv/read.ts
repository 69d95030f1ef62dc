import { CsvError, parse } from '#csv-parse';
import { QrtError } from '../../model/error.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import type { OnShare } from '../bytes.js';
import { COLUMN_GAP, CSV_SHAPE, detectSeparators, SEPARATORS, type Separator, separatorNamed } from './separator.js';

export interface CsvFile {
  name: string;
  /** Without Excel's `sep=;` line. */
  body: string;
  hasSepLine: boolean;
  separator: Separator;
  /** All that fit the file equally well, `separator` first. */
  separators: Separator[];
}

/** Where the rows of a file are, so that each can be written back as it stands. Empty lines are rows too. */
export interface CsvRows {
  /** The offset in `body` at which each row ends, its line end included. */
  ends: number[];
  /** How many fields each has. */
  widths: number[];
}

const SEP_LINE = /^"?sep=([,;|\t])"?[,;|\t]*(?:\r\n?|\n)/i;
const LINE_ENDS = CSV_SHAPE.record_delimiter;
const ROWS_A_REPORT = 10_000;

/** `stated` overrules a `sep=` line, and that overrules what the text looks like. */
export function openCsv(text: string, name: string, stated?: string): CsvFile {
  const [sepLine = '', declared] = SEP_LINE.exec(text) ?? [];
  const body = text.slice(sepLine.length);
  const known = stated ?? declared;
  const separators = known === undefined ? detectSeparators(body) : [separatorNamed(known)];
  return { name, body, hasSepLine: sepLine !== '', separator: separators[0] ?? 'comma', separators };
}

type RowTaker = (cells: string[], end: number) => void;

/** Lines in which no quotation mark can hide a separator or a line end. */
function splitPlain({ body, separator }: CsvFile, take: RowTaker): void {
  const isAligned = separator === 'space';
  const gap = isAligned ? COLUMN_GAP : SEPARATORS[separator];
  for (const lines = /([^\r\n]*)(?:\r\n?|\n|$)/g; lines.lastIndex < body.length; ) {
    const line = lines.exec(body)?.[1] ?? '';
    take((isAligned ? line.trimEnd() : line).split(gap, LIMITS.cells + 1), lines.lastIndex);
  }
}

/** The parser holds a whole row before it hands it over, so one of millions of fields is refused beforehand. */
function refuseEndlessRow(bytes: Uint8Array, delimiter: number, name: string): void {
  let [fields, isQuoted] = [0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x22) isQuoted = !isQuoted;
    else if (!isQuoted && (byte === 0x0a || byte === 0x0d)) fields = 0;
    else if (!isQuoted && byte === delimiter && ++fields > LIMITS.cells) throw beyondLimit('cells', name);
  }
}

function splitDelimited({ body, separator, name }: CsvFile, take: RowTaker): void {
  const delimiter = SEPARATORS[separator];
  const bytes = new TextEncoder().encode(body);
  refuseEndlessRow(bytes, delimiter.charCodeAt(0), name);
  let [at, end] = [0, 0];
  // The parser tells where a row ends in bytes of UTF-8. A character of four bytes has a length of two.
  const onRecord = (cells: string[], { bytes: until }: { bytes: number }): null => {
    for (; at < until; at++) {
      const byte = bytes[at] ?? 0;
      if (byte >> 6 !== 2) end += byte >= 0xf0 ? 2 : 1;
    }
    take(cells, end);
    return null;
  };
  // The parser makes and drops an error for each row that is not as long as the first. Its stack is most of the work.
  const { stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 0;
    parse(body, { ...CSV_SHAPE, delimiter, relax_quotes: true, on_record: onRecord });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Goes through the rows of a file, and keeps none of their cells. */
export function scanCsv(file: CsvFile, visit: (row: number, cells: string[]) => void, onShare?: OnShare): CsvRows {
  const { name, body } = file;
  const rows: CsvRows = { ends: [], widths: [] };
  let count = 0;
  const take: RowTaker = (cells, end) => {
    const row = rows.ends.length;
    count += cells.length;
    if (count > LIMITS.cells) throw beyondLimit('cells', name);
    if (row >= LIMITS.lines) throw beyondLimit('lines', name);
    rows.ends.push(end);
    rows.widths.push(cells.length);
    visit(row, cells);
    if (row % ROWS_A_REPORT === 0) onShare?.(end / body.length);
  };
  try {
    if (file.separator === 'space' || !body.includes('"')) splitPlain(file, take);
    else splitDelimited(file, take);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const fault = cause.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : cause.message;
    const row = rows.ends.length + (file.hasSepLine ? 2 : 1);
    throw new QrtError('bad-csv', `${name} cannot be read as CSV: in row ${row}, ${fault}.`, { cause });
  }
  return rows;
}

/** A row as it stands in the file, and its line end, which a last row may lack. */
export function rawRow({ body }: CsvFile, { ends }: CsvRows, row: number): [raw: string, lineEnd: string] {
  const line = body.slice(ends[row - 1] ?? 0, ends[row]);
  const lineEnd = LINE_ENDS.find((end) => line.endsWith(end)) ?? '';
  return [line.slice(0, line.length - lineEnd.length), lineEnd];
}

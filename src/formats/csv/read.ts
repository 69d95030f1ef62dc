import { CsvError, type Options, parse } from '#csv-parse';
import { QrtError } from '../../model/error.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';

export interface CsvRow {
  cells: string[];
  /** The row as it stands in the file, without its line end. */
  raw: string;
  /** Empty for a last row that has none. */
  lineEnd: string;
}

export interface CsvFile {
  /** Excel's `sep=;` line, with its end, where the file has one. */
  preamble: string;
  delimiter: string;
  /** Empty lines included. */
  rows: CsvRow[];
}

/** The comma is last because files with another separator are full of commas: in decimals, and in references. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLED_ROWS = 200;
const SHAPE = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true } satisfies Options;

/** How many of the first rows a delimiter splits; none where the quotes do not fit it. */
function rowsSplitBy(text: string, delimiter: string, strict: boolean): number {
  try {
    const options = { ...SHAPE, delimiter, to: SAMPLED_ROWS, skip_empty_lines: true, relax_quotes: !strict };
    return parse(text, options).filter((cells) => cells.length > 1).length;
  } catch (error) {
    if (error instanceof CsvError) return 0;
    throw error;
  }
}

function detectDelimiter(text: string): string {
  for (const strict of [true, false]) {
    const counts = DELIMITERS.map((delimiter) => rowsSplitBy(text, delimiter, strict));
    const most = Math.max(...counts);
    const found = DELIMITERS.find((_, index) => (counts[index] ?? 0) > most / 2);
    if (found) return found;
  }
  return ',';
}

/** Reads CSV with any usual separator and line end, and keeps each row's own text so that it can be written back. */
export function readCsv(text: string, name: string): CsvFile {
  const [preamble = '', declared] = /^sep=([,;|\t])(?:\r\n?|\n)/i.exec(text) ?? [];
  const body = text.slice(preamble.length);
  const delimiter = declared ?? detectDelimiter(body);
  // The parser tells where a row ends in bytes of UTF-8.
  const bytes = new TextEncoder().encode(body);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const rows: CsvRow[] = [];
  let start = 0;
  let count = 0;
  const keep = (cells: string[], { bytes: end }: { bytes: number }): null => {
    count += cells.length;
    if (count > LIMITS.cells) throw beyondLimit('cells', name);
    if (rows.length >= LIMITS.lines) throw beyondLimit('lines', name);
    const line = decoder.decode(bytes.subarray(start, end));
    const lineEnd = /\r?\n$|\r$/.exec(line.slice(-2))?.[0] ?? '';
    rows.push({ cells, raw: line.slice(0, line.length - lineEnd.length), lineEnd });
    start = end;
    return null;
  };
  try {
    parse(body, { ...SHAPE, delimiter, relax_quotes: true, on_record: keep });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const fault = cause.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : cause.message;
    const row = rows.length + (preamble ? 2 : 1);
    throw new QrtError('bad-csv', `${name} cannot be read as CSV: in row ${row}, ${fault}.`, { cause });
  }
  return { preamble, delimiter, rows };
}

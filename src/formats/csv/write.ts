import { type Options, stringify } from '#csv-stringify';

/** Without this mark Excel reads a CSV file in the computer's code page. */
export const BOM = '\uFEFF';

const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export const asText = (cell: string): string => (FORMULA_START.test(cell) ? `'${cell}` : cell);

/** Without formulas. Text with any of the usual separators is quoted, since the reader's locale decides where it splits. */
const csvOf = (rows: readonly (readonly string[])[], options: Options): string =>
  stringify(
    rows.map((row) => row.map(asText)),
    { ...options, quoted_match: /[,;\t\r\n]/ },
  );

/** One line, without its end. */
export const csvLine = (cells: readonly string[], delimiter = ','): string => csvOf([cells], { delimiter, eof: false });

/** Rows as CSV that Excel opens: UTF-8 with a byte-order mark, commas, CRLF. */
export const toCsv = (rows: readonly (readonly string[])[]): string => BOM + csvOf(rows, { record_delimiter: '\r\n' });

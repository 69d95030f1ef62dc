import { stringify } from '#csv-stringify';

/** Without this mark Excel reads a CSV file in the computer's code page. */
export const BOM = '\uFEFF';

const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export const asText = (cell: string): string => (FORMULA_START.test(cell) ? `'${cell}` : cell);

/**
 * One line of CSV, without its end and without formulas. Text with any of the usual separators is quoted, since the
 * reader's locale decides where a line is split.
 */
export function csvLine(cells: readonly string[], delimiter = ','): string {
  return stringify([cells.map(asText)], { delimiter, eof: false, quoted_match: /[,;\t\r\n]/ });
}

/** Rows as CSV that Excel opens: UTF-8 with a byte-order mark, commas, CRLF. */
export const toCsv = (rows: readonly (readonly string[])[]): string =>
  BOM + rows.map((row) => `${csvLine(row)}\r\n`).join('');

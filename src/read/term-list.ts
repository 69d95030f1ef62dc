import { decodeText, normaliseText } from '../formats/decode.js';
import { readTables } from '../formats/spreadsheet.js';
import { QrtError } from '../model/error.js';
import { readUserFile } from '../platform/user-file.js';

const MOST_BYTES = 20_000_000;
const MOST_TERMS = 20_000;

/** Where Excel separates by semicolons it quotes no commas, so a single column seems to split at ", " in some rows. */
const isOneColumn = (rows: readonly string[][]): boolean =>
  rows.some((row) => row.length === 1 && row[0] !== '') &&
  rows.every((row) => row.slice(1).every((cell) => /^ \S/.test(cell)));

/** A plain list is not read as CSV, because terms hold commas. */
function linesOf(bytes: Uint8Array, name: string): string[] {
  if (!/\.(?:csv|xls[xm]?)$/i.test(name)) {
    return normaliseText(decodeText(bytes, { name }).text)
      .split('\n')
      .map((line) => line.trim().split('\t')[0] ?? '');
  }
  return readTables(bytes, { name }).flatMap(({ rows }) => {
    if (isOneColumn(rows)) return rows.map((row) => normaliseText(row.join(',')));
    const first = rows.reduce((least, row) => {
      const filled = row.findIndex((cell) => cell.trim() !== '');
      return filled < 0 ? least : Math.min(least, filled);
    }, Infinity);
    return rows.map((row) => normaliseText(row[first] ?? ''));
  });
}

/** The terms of a text file, one a line, or of the first filled column of a CSV or xlsx file. */
export function readTermList(name: string): string[] {
  const terms = linesOf(readUserFile(name, MOST_BYTES), name)
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  if (terms.length === 0) throw new QrtError('empty-file', `${name} holds no terms. Write one on each line.`);
  if (terms.length > MOST_TERMS) {
    throw new QrtError('too-large', `${name} holds more than ${MOST_TERMS.toLocaleString('en')} terms, the limit.`);
  }
  return terms;
}

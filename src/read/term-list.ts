import { QrtError } from '../model/error.js';
import { decodeText, normaliseText } from './decode.js';
import { readTables } from './table.js';
import { readUserFile } from './user-file.js';

const MOST_BYTES = 20_000_000;
const MOST_TERMS = 20_000;

/** A plain list is not read as CSV, because terms hold commas. */
function linesOf(bytes: Uint8Array, name: string): string[] {
  if (!/\.(?:csv|xls[xm]?)$/i.test(name)) {
    return normaliseText(decodeText(bytes, { name }).text)
      .split('\n')
      .map((line) => line.trim().split('\t')[0] ?? '');
  }
  return readTables(bytes, { name }).flatMap(({ rows }) => {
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

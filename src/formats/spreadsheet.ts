import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { type CsvFile, readCsv } from './csv/read.js';
import { type Decoded, type DecodeOptions, decodeText } from './decode.js';
import { isCompoundFile, isZip } from './xlsx/archive.js';
import { openWorkbook, type Workbook } from './xlsx/workbook.js';

export type Spreadsheet =
  { format: 'xlsx'; workbook: Workbook } | ({ format: 'csv'; csv: CsvFile } & Omit<Decoded, 'text'>);

/** A user's CSV or xlsx file. Its content says which it is, not its name. */
export function openSpreadsheet(bytes: Uint8Array, options: DecodeOptions): Spreadsheet {
  const { name } = options;
  if (bytes.length > LIMITS.bytes) throw beyondLimit('bytes', name);
  if (isZip(bytes) || isCompoundFile(bytes)) return { format: 'xlsx', workbook: openWorkbook(bytes) };
  const { text, ...decoded } = decodeText(bytes, options);
  if (text.trim() === '') throw new QrtError('empty-file', `${name} is empty.`);
  if (/^\s*(?:<\?xml|<!doctype|<html|%PDF-)/i.test(text)) {
    throw new QrtError('bad-csv', `${name} is a PDF, HTML or XML document. Save its table as CSV or xlsx.`);
  }
  return { format: 'csv', csv: readCsv(text, name), ...decoded };
}

/** The text of a CSV file, or of each sheet of a workbook. */
export function readTables(bytes: Uint8Array, options: DecodeOptions): { name: string; rows: string[][] }[] {
  const file = openSpreadsheet(bytes, options);
  if (file.format === 'csv') return [{ name: options.name, rows: file.csv.rows.map(({ cells }) => cells) }];
  return file.workbook.sheets.map((entry) => {
    const { cells, height } = file.workbook.readSheet(entry);
    const rows = Array.from({ length: height }, (): string[] => []);
    for (const { row, column, text } of cells) {
      const line = rows[row] ?? [];
      while (line.length < column) line.push('');
      line[column] = text;
    }
    return { name: entry.name, rows };
  });
}

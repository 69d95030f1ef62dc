import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { cellCounter, detached } from './cell-texts.js';
import { openCsv, scanCsv } from './csv/read.js';
import { type DecodeOptions, decodeText } from './decode.js';
import { isCompoundFile, isZip } from './xlsx/archive.js';
import { openWorkbook } from './xlsx/workbook.js';

export interface SpreadsheetOptions extends DecodeOptions {
  /** Of a CSV file, as a name or a character. */
  separator?: string | undefined;
}

const START_LENGTH = 20_000;
const SAVE_AGAIN = 'Open it in Excel and save it as .xlsx or CSV.';
/** An XBRL instance, or a zip that begins with one. */
const FILING = /^[^<]{0,20}(?:<[?!][^>]*>\s*)*<(?:[\w.-]+:)?xbrl\s|^PK.{10,300}\.xbrl/s;
/** Many programs export a web page or XML under a name that ends in .xls. */
const DOCUMENTS: [start: RegExp, cause: string][] = [
  [
    /^\s*<.*urn:schemas-microsoft-com:office:spreadsheet.*<(?:\w+:)?Worksheet\b/s,
    `is in the XML format of Excel 2003, whatever its name says. ${SAVE_AGAIN}`,
  ],
  [
    /^\s*(?:(?=<|MIME-Version:).*)<(?:!doctype html|html|body|table)[\s>]/is,
    `is a web page (HTML), not a workbook or CSV file, whatever its name says. ${SAVE_AGAIN}`,
  ],
  [/^\s*<(?:\?xml|!doctype|[\w:]+\s+xmlns)/i, 'is an XML document. Save its table as CSV or xlsx.'],
];

/** A user's CSV or xlsx file. Its content says which it is, not its name. */
export function openSpreadsheet(bytes: Uint8Array, options: SpreadsheetOptions) {
  const { name } = options;
  const start = String.fromCharCode(...bytes.subarray(0, START_LENGTH)).replaceAll('\0', '');
  if (FILING.test(start)) throw new QrtError('is-filing', `${name} is an XBRL report. "qrt filing" opens it as forms.`);
  if (bytes.length > LIMITS.bytes) throw beyondLimit('bytes', name);
  if (isZip(bytes) || isCompoundFile(bytes)) return { workbook: openWorkbook(bytes) };
  if (start.startsWith('%PDF-')) {
    throw new QrtError('bad-csv', `${name} is a PDF document. Save its table as CSV or xlsx.`);
  }
  const { text, ...decoded } = decodeText(bytes, options);
  if (text.trim() === '') throw new QrtError('empty-file', `${name} is empty.`);
  const cause = DOCUMENTS.find(([start]) => start.test(text.slice(0, START_LENGTH)))?.[1];
  if (cause) throw new QrtError('bad-csv', `${name} ${cause}`);
  return { csv: { ...openCsv(text, name, options.separator), ...decoded } };
}

/** The text of a CSV file, or of each sheet of a workbook. The gaps between its cells count as cells. */
export function readTables(bytes: Uint8Array, options: SpreadsheetOptions): { name: string; rows: string[][] }[] {
  const { csv, workbook } = openSpreadsheet(bytes, options);
  if (csv) {
    const rows: string[][] = [];
    // A copy takes less memory than the array that the parser let grow.
    scanCsv(csv, (_, cells) => rows.push(cells.slice()));
    return [{ name: options.name, rows }];
  }
  const count = cellCounter(options.name);
  let lines = 0;
  return workbook.sheets.map((entry) => {
    const rows: string[][] = [];
    workbook.scanSheet(entry, (row, column, text) => {
      if (!text) return;
      while (rows.length <= row) {
        if (++lines > LIMITS.lines) throw beyondLimit('lines', options.name);
        rows.push([]);
      }
      const line = rows[row] ?? [];
      for (; line.length < column; line.push('')) count('');
      count(text);
      line[column] = detached(text);
    });
    return { name: entry.name, rows };
  });
}

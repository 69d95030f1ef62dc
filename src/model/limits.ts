import { QrtError } from './error.js';

/** What an imported file may hold at most. docs/reference/source-files.md sets each beside a real figure. */
export const LIMITS = {
  bytes: 64_000_000,
  lines: 2_000_000,
  /** Of one paragraph or table row. */
  characters: 100_000,
  blocks: 100_000,
  elements: 750_000,
  nesting: 200,
  columns: 1000,
  cells: 5_000_000,
  /** With text, on the sheet of one variant. */
  sheetCells: 20_000,
  /** Of a workbook, and of a labelled copy. */
  unpackedBytes: 500_000_000,
  /** What has to be read in one piece: a row of a sheet, or a part such as the styles. */
  xmlBytes: 64_000_000,
  sheets: 5000,
  /** In all cells of a spreadsheet. */
  cellCharacters: 100_000_000,
  /** In a spreadsheet that is labelled. Cells that name only a template are counted apart. */
  codes: 1_000_000,
  references: 50_000,
  pages: 3000,
  /** Pieces of text and ruled lines on one page of a PDF. */
  pageMarks: 20_000,
  pageSeconds: 60,
  pdfMegabytes: 1500,
} as const;

const WHAT: Record<keyof typeof LIMITS, string> = {
  bytes: 'bytes',
  lines: 'lines',
  characters: 'characters in one paragraph or table row',
  blocks: 'paragraphs and table rows',
  elements: 'HTML elements',
  nesting: 'levels of nesting',
  columns: 'columns in one table row',
  cells: 'table cells',
  sheetCells: 'cells with text on one sheet',
  unpackedBytes: 'bytes when unpacked',
  xmlBytes: 'bytes of XML in one row or list',
  sheets: 'sheets',
  cellCharacters: 'characters in its cells',
  codes: 'codes',
  references: 'different references',
  pages: 'pages',
  pageMarks: 'pieces of text and ruled lines on one page',
  pageSeconds: 'seconds to read one page',
  pdfMegabytes: 'MB of memory to read a PDF',
};

/** The error for a file beyond a limit. `place` is the file's name, with the line where there is one. */
export const beyondLimit = (limit: keyof typeof LIMITS, place: string): QrtError =>
  new QrtError('too-large', `${place}: More than ${LIMITS[limit].toLocaleString('en')} ${WHAT[limit]}, the limit.`);

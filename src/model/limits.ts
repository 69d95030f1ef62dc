import { QrtError } from './error.js';

/** What an imported file may hold at most. docs/reference/source-files.md sets each beside a real figure. */
const TABLE = {
  bytes: [64_000_000, 'bytes'],
  lines: [2_000_000, 'lines'],
  /** Of one paragraph or table row. */
  characters: [100_000, 'characters in one paragraph or table row'],
  blocks: [100_000, 'paragraphs and table rows'],
  elements: [750_000, 'HTML elements'],
  nesting: [200, 'levels of nesting'],
  columns: [1000, 'columns in one table row'],
  cells: [5_000_000, 'table cells'],
  /** With text, on the sheet of one variant. */
  sheetCells: [20_000, 'cells with text on one sheet'],
  /** Of a workbook, and of a labelled copy. */
  unpackedBytes: [500_000_000, 'bytes when unpacked'],
  /** What has to be read in one piece: a row of a sheet, or a part such as the styles. */
  xmlBytes: [64_000_000, 'bytes of XML in one row or list'],
  sheets: [5000, 'sheets'],
  /** In all cells of a spreadsheet. */
  cellCharacters: [100_000_000, 'characters in its cells'],
  /** In a spreadsheet that is labelled. Cells that name only a template are counted apart. */
  codes: [1_000_000, 'codes'],
  references: [50_000, 'different references'],
  /** Of an XBRL instance, also when it is unpacked. */
  filingBytes: [600_000_000, 'bytes in a filing'],
  facts: [8_000_000, 'facts and contexts'],
  pages: [3000, 'pages'],
  /** Pieces of text and ruled lines on one page of a PDF. */
  pageMarks: [20_000, 'pieces of text and ruled lines on one page'],
  pageSeconds: [60, 'seconds to read one page'],
  pdfMegabytes: [1500, 'MB of memory to read a PDF'],
} as const;

export const LIMITS = Object.fromEntries(Object.entries(TABLE).map(([name, [most]]) => [name, most])) as Record<
  keyof typeof TABLE,
  number
>;

/** The error for a file beyond a limit. `place` is the file's name, with the line where there is one. */
export const beyondLimit = (limit: keyof typeof LIMITS, place: string): QrtError =>
  new QrtError('too-large', `${place}: More than ${LIMITS[limit].toLocaleString('en')} ${TABLE[limit][1]}, the limit.`);

// One pass over a file, which keeps only what labelling needs.
import type { OnShare } from '../../formats/bytes.js';
import { cellCounter, detached } from '../../formats/cell-texts.js';
import { type CsvFile, type CsvRows, scanCsv } from '../../formats/csv/read.js';
import { SEPARATORS } from '../../formats/csv/separator.js';
import { formatAddress } from '../../formats/xlsx/address.js';
import type { CellVisitor, SheetExtent } from '../../formats/xlsx/sheet.js';
import type { SheetEntry, Workbook } from '../../formats/xlsx/workbook.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { memo } from '../../util/memo.js';
import type { TextCell } from '../types.js';
import { isListSheet } from '../write/list-sheet.js';
import { type CellReading, readCell } from './cell-reading.js';
import { FilledCells, kindOf } from './filled-cells.js';
import { digitCodes, OWN_HEADING } from './headings.js';

export type ReadCell = TextCell & { reading: CellReading };

/** A sheet or CSV file. */
export interface Table<Extent = unknown> {
  name: string;
  extent: Extent;
  filled: FilledCells;
  /** Those that name codes or templates, row by row. */
  cells: ReadCell[];
  /** Those of the first rows, for a preview. A number of a workbook has its `style`. */
  firstCells: (TextCell & { style?: number | undefined })[];
  /** The first cells with words, and whether those are all. */
  texts: TextCell[];
  hasAllTexts: boolean;
  /** Whether a cell has the filing code of a list's value. */
  hasListValues: boolean;
  /** The headings of the columns and rows that an earlier run has added. Their cells are not read. */
  earlier: { columns: TextCell[]; rows: TextCell[] };
  /** Reads the table again, for texts that were not kept. */
  scan(visit: CellVisitor): void;
}

export type SheetTable = Table<SheetExtent> & SheetEntry;

export const LIST_VALUE = /^\s*s2c_\w+:\S+\s*$/i;

const PREVIEW = { rows: 20, columns: 50, characters: 300, sheets: 200 };
/** Enough to tell what a column holds. */
const MOST_TEXTS = { table: 10_000, file: 500_000 };

/** A formula that was saved without quotes is cut at the commas of its terms. It is read whole, at its first field. */
function visitFields(row: number, fields: readonly string[], delimiter: string, visit: CellVisitor): void {
  let start = 0;
  let isInTerm = false;
  for (let column = 0; column < fields.length; column++) {
    const text = fields[column] ?? '';
    if (isInTerm || text.includes('{')) isInTerm = !text.includes('}', text.lastIndexOf('{'));
    if (isInTerm) continue;
    visit(row, start, start === column ? text : fields.slice(start, column + 1).join(delimiter));
    start = column + 1;
  }
  for (; start < fields.length; start++) visit(row, start, fields[start] ?? '');
}

/** Where a table writes its row codes out, digits under "row" are a numbering of its own. So for columns. */
function withoutNumbering(cells: ReadCell[], fromDigits: ReadonlySet<ReadCell>): ReadCell[] {
  if (fromDigits.size === 0) return cells;
  const written = new Set(
    cells.flatMap((cell) => (fromDigits.has(cell) ? [] : [...(cell.reading.codes?.shape ?? '')])),
  );
  return cells.filter((cell) => !fromDigits.has(cell) || !written.has(cell.reading.codes?.shape ?? ''));
}

/** Gives a function that reads each table of a file. `known` has the templates of the catalogue. */
function tableReader(fileName: string, known: ReadonlySet<string>, count = cellCounter(fileName)) {
  const counts = { codes: 0, templates: 0, tables: 0, texts: 0 };
  const read = memo((text) => {
    const reading = readCell(text, known);
    return reading && { text, reading };
  });
  return <Extent>(name: string, scan: (visit: CellVisitor, onShare?: OnShare) => Extent, onShare: OnShare) => {
    const filled = new FilledCells();
    const all: ReadCell[] = [];
    const firstCells: Table['firstCells'] = [];
    const texts: TextCell[] = [];
    const mostTexts = Math.min(MOST_TEXTS.table, MOST_TEXTS.file - counts.texts);
    const earlier: Table['earlier'] = { columns: [], rows: [] };
    const asCode = digitCodes();
    const fromDigits = new Set<ReadCell>();
    let rowsToShow = counts.tables < PREVIEW.sheets ? PREVIEW.rows : 0;
    let lastRow = -1;
    let hasListValues = false;
    const extent = scan((row, column, text, style, isNumber) => {
      if (text) count(text);
      if (!text.trim()) return;
      if (row !== lastRow) rowsToShow--;
      lastRow = row;
      if (rowsToShow >= 0 && column < PREVIEW.columns) {
        const start = detached(text.slice(0, PREVIEW.characters));
        firstCells.push({ row, column, text: start, style: isNumber ? style : undefined });
      }
      const own = text.includes(' (') && OWN_HEADING.exec(text)?.groups;
      if (own) {
        const isBelowHeader = column === 0 && [all, earlier.rows].some((each) => each.at(-1)?.row === row - 1);
        earlier[isBelowHeader || own.place?.includes('row') ? 'rows' : 'columns'].push({ row, column, text });
      }
      if (earlier.rows.at(-1)?.row === row || earlier.columns.some((each) => each.column === column)) return;
      const code = asCode(column, text);
      const kind = code ? 'text' : kindOf(text);
      filled.add(row, column, kind);
      if (kind !== 'text') return;
      if (texts.length < mostTexts) texts.push({ row, column, text: detached(text) });
      const isListValue = LIST_VALUE.test(text);
      hasListValues ||= isListValue;
      if (isListValue || !/\d/.test(text)) return;
      if (text.length > LIMITS.characters)
        throw beyondLimit('characters', `${fileName}, cell ${formatAddress({ row, column })}`);
      const found = read(code ?? detached(text));
      if (!found) return;
      if (found.reading.references > 0) counts.codes += found.reading.references;
      else counts.templates++;
      if (Math.max(counts.codes, counts.templates) > LIMITS.codes) throw beyondLimit('codes', fileName);
      all.push({ row, column, text: found.text, reading: found.reading });
      if (code) fromDigits.add(all.at(-1) as ReadCell);
    }, onShare);
    counts.texts += texts.length;
    if (!hasListValues && !all.some(({ reading }) => reading.references > 0)) firstCells.length = 0;
    else counts.tables++;
    const [cells, hasAllTexts] = [withoutNumbering(all, fromDigits), texts.length < mostTexts];
    return { name, extent, filled, cells, firstCells, texts, hasAllTexts, hasListValues, earlier, scan };
  };
}

export function readCsv(csv: CsvFile, known: ReadonlySet<string>, onShare: OnShare): Table<CsvRows> {
  const scan = (visit: CellVisitor, onShare?: OnShare): CsvRows =>
    scanCsv(csv, (row, cells) => visitFields(row, cells, SEPARATORS[csv.separator], visit), onShare);
  return tableReader(csv.name, known)('', scan, onShare);
}

export function readSheets(
  workbook: Workbook,
  name: string,
  known: ReadonlySet<string>,
  onShare: OnShare,
): SheetTable[] {
  const count = cellCounter(name);
  const read = tableReader(name, known, count);
  const entries = workbook.sheets.filter((entry) => !isListSheet(entry.name));
  return entries.map((entry, index) => {
    const table = read(entry.name, workbook.scanSheet.bind(null, entry), (share) =>
      onShare((index + share) / entries.length),
    );
    for (const _ of table.extent.merges) count('');
    return { ...table, ...entry };
  });
}

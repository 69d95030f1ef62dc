// One pass over a file, which keeps only what labelling needs.
import { cellCounter, detached } from '../../formats/cell-texts.js';
import { type CsvRows, scanCsv } from '../../formats/csv/read.js';
import { SEPARATORS } from '../../formats/csv/separator.js';
import type { Spreadsheet } from '../../formats/spreadsheet.js';
import { formatAddress } from '../../formats/xlsx/address.js';
import type { SheetExtent } from '../../formats/xlsx/sheet.js';
import type { SheetEntry } from '../../formats/xlsx/workbook.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { memo } from '../../util/memo.js';
import type { TextCell } from '../types.js';
import { isListSheet } from '../write/list-sheet.js';
import { type CellReading, readCell } from './cell-reading.js';
import { FilledCells, kindOf } from './filled-cells.js';

type Visitor = (row: number, column: number, text: string) => void;
type OnShare = (share: number) => void;

export type ReadCell = TextCell & { reading: CellReading };

/** A sheet or CSV file. */
export interface Table<Extent = unknown> {
  name: string;
  extent: Extent;
  filled: FilledCells;
  /** Those that name codes or templates, row by row. */
  cells: ReadCell[];
  /** Those of the first rows, for a preview. */
  firstCells: TextCell[];
  /** Reads the table again, for texts that were not kept. */
  scan(visit: Visitor): void;
}

export type SheetTable = Table<SheetExtent> & { entry: SheetEntry };

const PREVIEW = { rows: 20, columns: 50, characters: 300, sheets: 200 };

/** A formula that was saved without quotes is cut at the commas of its terms. It is read whole, at its first field. */
function visitFields(row: number, fields: readonly string[], delimiter: string, visit: Visitor): void {
  let [start, isInTerm] = [0, false];
  for (const [column, text] of fields.entries()) {
    const [opening, closing] = [text.lastIndexOf('{'), text.lastIndexOf('}')];
    if (opening !== closing) isInTerm = opening > closing;
    if (isInTerm) continue;
    visit(row, start, start === column ? text : fields.slice(start, column + 1).join(delimiter));
    start = column + 1;
  }
  for (; start < fields.length; start++) visit(row, start, fields[start] ?? '');
}

export class TableReader {
  readonly #name: string;
  readonly #count: (text: string) => void;
  readonly #read: (text: string) => Pick<ReadCell, 'text' | 'reading'> | undefined;
  readonly #counts = { codes: 0, templates: 0, tables: 0 };

  /** `known` has the templates of the catalogue. */
  constructor(name: string, known: ReadonlySet<string>) {
    this.#name = name;
    this.#count = cellCounter(name);
    this.#read = memo((text) => {
      const reading = readCell(text, known);
      return reading && { text, reading };
    });
  }

  csv({ csv }: Extract<Spreadsheet, { format: 'csv' }>, onShare: OnShare): Table<CsvRows> {
    const scan = (visit: Visitor, onShare?: OnShare): CsvRows =>
      scanCsv(csv, (row, cells) => visitFields(row, cells, SEPARATORS[csv.separator], visit), onShare);
    return this.#table('', scan, onShare);
  }

  sheets({ workbook }: Extract<Spreadsheet, { format: 'xlsx' }>, onShare: OnShare): SheetTable[] {
    const entries = workbook.sheets.filter(({ name }) => !isListSheet(name));
    return entries.map((entry, index) => {
      const scan = (visit: Visitor, onShare?: OnShare): SheetExtent => workbook.scanSheet(entry, visit, onShare);
      const table = this.#table(entry.name, scan, (share) => onShare((index + share) / entries.length));
      for (const _ of table.extent.merges) this.#count('');
      return { ...table, entry };
    });
  }

  #table<Extent>(name: string, scan: (visit: Visitor, onShare?: OnShare) => Extent, onShare: OnShare): Table<Extent> {
    const filled = new FilledCells();
    const cells: ReadCell[] = [];
    const firstCells: TextCell[] = [];
    let rowsToShow = this.#counts.tables < PREVIEW.sheets ? PREVIEW.rows : 0;
    let lastRow = -1;
    const extent = scan((row, column, text) => {
      if (!text) return;
      this.#count(text);
      if (!text.trim()) return;
      const kind = kindOf(text);
      filled.add(row, column, kind);
      if (row !== lastRow) [lastRow, rowsToShow] = [row, rowsToShow - 1];
      if (rowsToShow >= 0 && column < PREVIEW.columns) {
        firstCells.push({ row, column, text: detached(text.slice(0, PREVIEW.characters)) });
      }
      if (kind !== 'text' || !/\d/.test(text)) return;
      if (text.length > LIMITS.characters) {
        throw beyondLimit('characters', `${this.#name}, cell ${formatAddress({ row, column })}`);
      }
      const read = this.#read(detached(text));
      if (read) cells.push({ row, column, text: read.text, reading: this.#counted(read.reading) });
    }, onShare);
    if (!cells.some(({ reading }) => reading.references > 0)) firstCells.length = 0;
    else this.#counts.tables++;
    return { name, extent, filled, cells, firstCells, scan };
  }

  #counted(reading: CellReading): CellReading {
    const counts = this.#counts;
    if (reading.references > 0) counts.codes += reading.references;
    else counts.templates++;
    if (Math.max(counts.codes, counts.templates) > LIMITS.codes) throw beyondLimit('codes', this.#name);
    return reading;
  }
}

import { beyondLimit, LIMITS } from '../../model/limits.js';
import { lazy } from '../../util/memo.js';
import type { OnShare } from '../bytes.js';
import { cellCounter, detached } from '../cell-texts.js';
import type { Area, Position } from './address.js';
import { Archive } from './archive.js';
import { attributesOf, badWorkbook, elements, firstElement } from './elements.js';
import { openLongPart } from './long-part.js';
import { type CellVisitor, openSheet, scanSheet, textOfRuns } from './sheet.js';
import { readStyles } from './styles.js';

export type { Area } from './address.js';

export interface Cell extends Position {
  text: string;
  indent: number;
  /** The number of the fill in the workbook's styles; 0 for none. */
  fill: number;
}

export interface Sheet {
  /** Those with text, row by row. */
  cells: Cell[];
  merges: Area[];
  /** The cells that a border runs across, with or without text. */
  diagonals: Position[];
  height: number;
  width: number;
}

export interface SheetEntry {
  name: string;
  /** The sheet's part in the archive. */
  path: string;
}

export type Workbook = ReturnType<typeof openWorkbook>;

function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const count = cellCounter('The workbook');
  for (const piece of openLongPart(archive.bytes(path), path, 'sst', 'si')?.pieces() ?? []) {
    for (const { content } of elements(piece, 'si')) {
      const text = detached(textOfRuns(content));
      count(text);
      strings.push(text);
    }
  }
  return strings;
}

/** Opens an xlsx file. Nothing in it is run or fetched. */
export function openWorkbook(bytes: Uint8Array) {
  const archive = new Archive(bytes);
  const path = archive.relations('').find(({ type }) => type === 'officeDocument')?.path;
  const list = path?.endsWith('.xml') && firstElement(archive.text(path), 'sheets');
  if (!path || !list) throw badWorkbook('it is a zip file, but no xlsx workbook. Save it as .xlsx');
  const relations = archive.relations(path);
  const [stringsPath, stylesPath] = ['sharedStrings', 'styles'].map(
    (wanted) => relations.find(({ type, path }) => type === wanted && archive.nameOf(path))?.path,
  );
  const strings = stringsPath ? sharedStrings(archive, stringsPath) : [];
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  // Chart sheets are left out.
  const sheets: SheetEntry[] = [];
  for (const element of elements(list.content, 'sheet')) {
    const { name = '', id = '' } = attributesOf(element);
    const relation = byId.get(id);
    if (relation?.type === 'worksheet') sheets.push({ name, path: relation.path });
    if (sheets.length > LIMITS.sheets) throw beyondLimit('sheets', 'The workbook');
  }
  if (new Set(sheets.map((sheet) => sheet.path)).size < sheets.length) throw badWorkbook('two tabs share one sheet');
  const styles = lazy(() => readStyles(stylesPath ? archive.text(stylesPath) : ''));

  /** Goes through a sheet of any size, and keeps none of its cells. */
  const scan = (entry: SheetEntry, visit: CellVisitor, onShare?: OnShare) =>
    scanSheet(openSheet(archive, entry.path), strings, visit, onShare);

  /** A form, whole and with its styles. Cells are kept up to one more than such a sheet may have. */
  function readSheet(entry: SheetEntry): Sheet {
    const cells: Cell[] = [];
    const diagonals: Position[] = [];
    const { merges, height, width } = scan(entry, (row, column, text, style = 0) => {
      const { indent = 0, fill = 0, diagonal } = styles()[style] ?? {};
      if (diagonal && diagonals.length < LIMITS.cells) diagonals.push({ row, column });
      if (text && cells.length <= LIMITS.sheetCells) cells.push({ row, column, text: detached(text), indent, fill });
    });
    return { cells, diagonals, merges, height, width };
  }

  return { archive, path, sheets, styles, scanSheet: scan, readSheet };
}

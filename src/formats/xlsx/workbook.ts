import { beyondLimit, LIMITS } from '../../model/limits.js';
import { cellCounter, detached } from '../cell-texts.js';
import type { Area, Position } from './address.js';
import { Archive } from './archive.js';
import { attributesOf, badWorkbook, elements, firstElement } from './elements.js';
import { openLongPart } from './long-part.js';
import { type CellVisitor, openSheet, type SheetExtent, scanSheet, textOfRuns } from './sheet.js';

export type { Area } from './address.js';

interface CellStyle {
  indent: number;
  /** The number of the fill in the workbook's styles; 0 for none. */
  fill: number;
  /** Whether a border runs across the cell. */
  diagonal: boolean;
}

export interface Cell extends Position, Omit<CellStyle, 'diagonal'> {
  text: string;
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
  hidden: boolean;
}

export interface Workbook {
  archive: Archive;
  /** The part that lists the sheets. */
  path: string;
  /** The worksheets in the order of their tabs. Chart sheets are left out. */
  sheets: SheetEntry[];
  /** Goes through a sheet of any size, and keeps none of its cells. */
  scanSheet(entry: SheetEntry, visit: CellVisitor, onShare?: (share: number) => void): SheetExtent;
  /** A form, whole and with its styles. Cells are kept up to one more than such a sheet may have. */
  readSheet(entry: SheetEntry): Sheet;
}

const PLAIN: CellStyle = { indent: 0, fill: 0, diagonal: false };

function parseStyles(xml: string): CellStyle[] {
  const diagonals = Array.from(elements(firstElement(xml, 'borders')?.content ?? '', 'border'), (border) => {
    const { diagonalUp, diagonalDown } = attributesOf(border);
    return [diagonalUp, diagonalDown].some((value) => value === '1' || value === 'true');
  });
  return Array.from(elements(firstElement(xml, 'cellXfs')?.content ?? '', 'xf'), (format) => ({
    indent: Number(attributesOf(firstElement(format.content, 'alignment')).indent) || 0,
    fill: Number(attributesOf(format).fillId) || 0,
    diagonal: diagonals[Number(attributesOf(format).borderId)] ?? false,
  }));
}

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

function formOf(scan: (visit: CellVisitor) => SheetExtent, styles: readonly CellStyle[]): Sheet {
  const cells: Cell[] = [];
  const diagonals: Position[] = [];
  const { merges, height, width } = scan((row, column, text, style) => {
    const { indent, fill, diagonal } = styles[style] ?? PLAIN;
    if (diagonal && diagonals.length < LIMITS.cells) diagonals.push({ row, column });
    if (text && cells.length <= LIMITS.sheetCells) cells.push({ row, column, text: detached(text), indent, fill });
  });
  return { cells, diagonals, merges, height, width };
}

/** Opens an xlsx file. Nothing in it is run or fetched. */
export function openWorkbook(bytes: Uint8Array): Workbook {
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
  const sheets: SheetEntry[] = [];
  for (const element of elements(list.content, 'sheet')) {
    const { name = '', id = '', state = 'visible' } = attributesOf(element);
    const relation = byId.get(id);
    if (relation?.type === 'worksheet') sheets.push({ name, path: relation.path, hidden: state !== 'visible' });
    if (sheets.length > LIMITS.sheets) throw beyondLimit('sheets', 'The workbook');
  }
  if (new Set(sheets.map((sheet) => sheet.path)).size < sheets.length) throw badWorkbook('two tabs share one sheet');
  const scan: Workbook['scanSheet'] = (entry, visit, onShare) =>
    scanSheet(openSheet(archive, entry.path), strings, visit, onShare);
  let styles: CellStyle[] | undefined;
  const readSheet = (entry: SheetEntry): Sheet => {
    styles ??= stylesPath ? parseStyles(archive.text(stylesPath)) : [];
    return formOf((visit) => scan(entry, visit), styles);
  };
  return { archive, path, sheets, scanSheet: scan, readSheet };
}

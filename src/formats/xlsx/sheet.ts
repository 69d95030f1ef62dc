import type { OnShare } from '../bytes.js';
import { type Area, columnOf, MAX_COLUMNS, MAX_ROWS, parseAddress, parseArea } from './address.js';
import type { Archive } from './archive.js';
import { attributesOf, badWorkbook, elements, firstElement, unescapeXml } from './elements.js';
import { type LongPart, openLongPart } from './long-part.js';

/** Is given each cell, row by row. Its text is as stored: a number without its format, a formula's last result. */
export type CellVisitor = (row: number, column: number, text: string, style?: number, isNumber?: boolean) => void;

export interface SheetExtent {
  /** How many rows and columns hold a value or a formula, or lie in the range that a formula fills. */
  height: number;
  width: number;
  merges: Area[];
  /** The XML after the cells. */
  tail: string;
}

// Nearly all cells are written in one way, which a pattern reads many times faster than the general scanner.
const PLAIN_TEXT = /^(?:<is>)?<t(?: xml:space="preserve")?>([^<&_\r]*)<\/t>(?:<\/is>)?$/;
const PLAIN_CELL =
  /<c r="([A-Z]{1,2})[1-9]\d{0,5}"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|><v>([^<&]*)<\/v><\/c>|>(<is><t>[^<]*<\/t><\/is>)<\/c>)/y;
const PLAIN_ROW = /^ r="(\d+)"/;

/** The text of a shared or inline string: its runs joined, without phonetic guides. */
export function textOfRuns(xml: string): string {
  const plain = PLAIN_TEXT.exec(xml)?.[1];
  if (plain !== undefined) return plain;
  const spoken = xml.includes('rPh') ? xml.slice(0, firstElement(xml, 'rPh')?.start) : xml;
  let runs = '';
  for (const { content } of elements(spoken, 't')) runs += content;
  return unescapeXml(runs.replace(/\r\n?/g, '\n')).replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

export function openSheet(archive: Archive, path: string): LongPart {
  const part = openLongPart(archive.bytes(path), path, 'sheetData', 'row');
  if (!part) throw badWorkbook('a sheet has no <sheetData>');
  return part;
}

/** The rows of a sheet with their numbers, which a writer may leave out, and their XML. */
export function* rowElements(sheet: LongPart, onShare?: OnShare) {
  let last = -1;
  for (const piece of sheet.pieces(onShare)) {
    for (const element of elements(piece, 'row')) {
      const row = Number(PLAIN_ROW.exec(element.attributes)?.[1] ?? attributesOf(element).r ?? last + 2) - 1;
      if (!(Number.isInteger(row) && row >= 0 && row < MAX_ROWS)) throw badWorkbook('a row has no valid number');
      if (row < last) throw badWorkbook(`row ${row + 1} of a sheet comes after row ${last + 1}`);
      last = row;
      yield { row, element, xml: piece.slice(element.start, element.end) };
    }
  }
}

/** The cells of a row with their columns, which a writer may leave out too. */
export function* cellElements(rowContent: string, before = -1) {
  let column = before;
  for (const element of elements(rowContent, 'c')) {
    const attributes = attributesOf(element);
    column = attributes.r ? parseAddress(attributes.r).column : column + 1;
    if (column >= MAX_COLUMNS) throw badWorkbook(`a row has more than ${MAX_COLUMNS} cells`);
    yield { column, element, type: attributes.t, style: attributes.s };
  }
}

/** `stored` is the cell's value, where that is read already. */
function textOfCell(content: string, type: string | undefined, strings: readonly string[], stored?: string): string {
  if (type === 'inlineStr') return textOfRuns(content);
  const value = stored ?? unescapeXml(firstElement(content, 'v')?.content ?? '');
  if (type === 'b' && value) return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's' || !value) return value;
  const text = strings[Number(value)];
  if (text === undefined) throw badWorkbook(`a cell refers to text ${value}, which is not there`);
  return text;
}

export function scanSheet(sheet: LongPart, strings: string[], visit: CellVisitor, onShare?: OnShare): SheetExtent {
  const merges = Array.from(elements(sheet.tail, 'mergeCell'), (merge) => parseArea(attributesOf(merge).ref ?? ''));
  const extent: SheetExtent = { height: 0, width: 0, merges, tail: sheet.tail };
  const reach = (row: number, column: number): void => {
    extent.height = Math.max(extent.height, row + 1);
    extent.width = Math.max(extent.width, column + 1);
  };
  for (const { row, element } of rowElements(sheet, onShare)) {
    const cells = element.content;
    let [at, last] = [0, -1];
    while (at < cells.length) {
      PLAIN_CELL.lastIndex = at;
      const cell = PLAIN_CELL.exec(cells);
      if (!cell) break;
      at = PLAIN_CELL.lastIndex;
      last = columnOf(cell[1] ?? '');
      const text = textOfCell(cell[5] ?? '', cell[3], strings, cell[4] ?? '');
      visit(row, last, text, Number(cell[2] ?? 0), !cell[3] || cell[3] === 'n');
      if (text) reach(row, last);
    }
    if (at === cells.length) continue;
    for (const { column, element, type, style } of cellElements(cells.slice(at), last)) {
      const { content } = element;
      const text = content && textOfCell(content, type, strings);
      visit(row, column, text, Number(style ?? 0), !type || type === 'n');
      const formula = content.includes('f') ? firstElement(content, 'f') : undefined;
      if (text || formula) reach(row, column);
      // The other cells of an array formula or a data table need not be stored.
      const filled = formula && attributesOf(formula).ref;
      if (filled) reach(parseArea(filled).bottom, parseArea(filled).right);
    }
  }
  return extent;
}

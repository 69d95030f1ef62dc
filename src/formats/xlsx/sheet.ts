import { beyondLimit, LIMITS } from '../../model/limits.js';
import { type Area, MAX_COLUMNS, MAX_ROWS, type Position, parseAddress, parseArea } from './address.js';
import { attributesOf, badWorkbook, type Element, elements, firstElement, unescapeXml } from './elements.js';

export interface CellStyle {
  indent: number;
  /** The number of the fill in the workbook's styles; 0 for none. */
  fill: number;
  /** Whether a border runs across the cell. */
  diagonal: boolean;
}

export interface Cell extends Position, Omit<CellStyle, 'diagonal'> {
  /** As stored: a number without its format, a formula's last result. */
  text: string;
}

export interface Sheet {
  /** Those with text, row by row. */
  cells: Cell[];
  merges: Area[];
  /** The cells that a border runs across, with or without text. */
  diagonals: Position[];
  /** How many rows and columns hold a value, a formula or a merge. */
  height: number;
  width: number;
}

const PLAIN: CellStyle = { indent: 0, fill: 0, diagonal: false };

/** The text of a shared or inline string: its runs joined, without phonetic guides. */
export function textOfRuns(xml: string): string {
  const runs = [...elements(xml.slice(0, firstElement(xml, 'rPh')?.start), 't')];
  return unescapeXml(runs.map(({ content }) => content.replace(/\r\n?/g, '\n')).join('')).replace(
    /_x([\da-f]{4})_/gi,
    (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** The rows of `<sheetData>` with their numbers, which a writer may leave out. */
export function* rowElements(sheetData: string): Generator<[row: number, element: Element]> {
  let row = -1;
  for (const element of elements(sheetData, 'row')) {
    row = Number(attributesOf(element).r ?? row + 2) - 1;
    if (!(Number.isInteger(row) && row >= 0 && row < MAX_ROWS)) throw badWorkbook('a row has no valid number');
    yield [row, element];
  }
}

/** The cells of a row with their columns, which a writer may leave out too. */
export function* cellElements(
  rowContent: string,
): Generator<[column: number, element: Element, attributes: Record<string, string | undefined>]> {
  let column = -1;
  for (const element of elements(rowContent, 'c')) {
    const attributes = attributesOf(element);
    column = attributes.r ? parseAddress(attributes.r).column : column + 1;
    if (column >= MAX_COLUMNS) throw badWorkbook(`a row has more than ${MAX_COLUMNS} cells`);
    yield [column, element, attributes];
  }
}

function textOfCell(content: string, type: string | undefined, strings: readonly string[]): string {
  if (type === 'inlineStr') return textOfRuns(content);
  const value = unescapeXml(firstElement(content, 'v')?.content ?? '');
  if (type === 'b' && value) return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's' || !value) return value;
  const text = strings[Number(value)];
  if (text === undefined) throw badWorkbook(`a cell refers to text ${value}, which is not there`);
  return text;
}

export function parseSheet(xml: string, strings: readonly string[], styles: readonly CellStyle[]): Sheet {
  const data = firstElement(xml, 'sheetData');
  if (!data) throw badWorkbook('a sheet has no <sheetData>');
  const merges = [...elements(xml.slice(data.end), 'mergeCell')].map((merge) =>
    parseArea(attributesOf(merge).ref ?? ''),
  );
  const sheet: Sheet = { cells: [], merges, diagonals: [], height: 0, width: 0 };
  const reach = (row: number, column: number): void => {
    sheet.height = Math.max(sheet.height, row + 1);
    sheet.width = Math.max(sheet.width, column + 1);
  };
  for (const { bottom, right } of merges) reach(bottom, right);
  for (const [row, { content: cells }] of rowElements(data.content)) {
    for (const [column, { content }, { t: type, s: style }] of cellElements(cells)) {
      const { indent, fill, diagonal } = styles[Number(style ?? 0)] ?? PLAIN;
      if (diagonal && sheet.diagonals.length < LIMITS.cells) sheet.diagonals.push({ row, column });
      if (!content) continue;
      const text = textOfCell(content, type, strings);
      if (text) sheet.cells.push({ row, column, text, indent, fill });
      if (sheet.cells.length > LIMITS.cells) throw beyondLimit('cells', 'A sheet of the workbook');
      if (text || firstElement(content, 'f')) reach(row, column);
    }
  }
  return sheet;
}

// Adds text cells to a sheet's XML. Whatever is not touched keeps its very characters.

import { formatAddress, parseArea } from '../formats/xlsx/address.js';
import { attributesOf, type Element, elements, firstElement } from '../formats/xlsx/elements.js';
import { cellElements, rowElements } from '../formats/xlsx/sheet.js';
import { cellText } from '../formats/xlsx/write.js';
import { escapeXml } from '../formats/xml/escape.js';
import { groupBy } from '../model/group-by.js';
import type { TextCell } from './types.js';

const withoutAttributes = (attributes: string, names: string): string =>
  attributes.replace(new RegExp(`\\s(?:${names})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g'), '');

const tag = (prefix: string, name: string, attributes: string, content = ''): string =>
  content ? `<${prefix}${name}${attributes}>${content}</${prefix}${name}>` : `<${prefix}${name}${attributes}/>`;

const replaced = (xml: string, { start, end }: Element, by: string): string =>
  xml.slice(0, start) + by + xml.slice(end);

const inOrder = (pieces: ReadonlyMap<number, string>): string =>
  [...pieces]
    .sort(([a], [b]) => a - b)
    .map(([, piece]) => piece)
    .join('');

/** An inline string is text to every reader, and leaves the shared strings and the styles alone. */
function cellXml(prefix: string, cell: TextCell, style: string | undefined): string {
  const text = tag(prefix, 't', ' xml:space="preserve"', escapeXml(cellText(cell.text)));
  const attributes = ` r="${formatAddress(cell)}"${style ? ` s="${escapeXml(style)}"` : ''} t="inlineStr"`;
  return tag(prefix, 'c', attributes, tag(prefix, 'is', '', text));
}

/** A cell that is there already is an empty one with a format, which the new text takes on. */
function rowXml(prefix: string, row: number, old: Element | undefined, added: readonly TextCell[]): string {
  const content = old?.content ?? '';
  const pieces = new Map<number, string>();
  const styles = new Map<number, string | undefined>();
  let taken = 0;
  for (const [column, { end }, { s }] of cellElements(content)) {
    pieces.set(column, (pieces.get(column) ?? '') + content.slice(taken, end));
    styles.set(column, s);
    taken = end;
  }
  for (const cell of added) pieces.set(cell.column, cellXml(prefix, cell, styles.get(cell.column)));
  const attributes = old ? withoutAttributes(old.attributes, 'spans') : ` r="${row + 1}"`;
  return tag(prefix, 'row', attributes, inOrder(pieces) + content.slice(taken));
}

function withCells(xml: string, data: Element, cells: readonly TextCell[]): string {
  const added = groupBy(cells, ({ row }) => row);
  const pieces = new Map<number, string>();
  for (const [row, old] of rowElements(data.content)) {
    const own = added.get(row);
    const piece = own ? rowXml(data.prefix, row, old, own) : data.content.slice(old.start, old.end);
    pieces.set(row, (pieces.get(row) ?? '') + piece);
    added.delete(row);
  }
  for (const [row, own] of added) pieces.set(row, rowXml(data.prefix, row, undefined, own));
  return replaced(xml, data, tag(data.prefix, 'sheetData', data.attributes, inOrder(pieces)));
}

/** The new columns are cut out of any range that covers them, which may hide everything right of a form. */
function withWidths(head: string, prefix: string, first: number, widths: readonly number[]): string {
  if (widths.length === 0) return head;
  const [from, to] = [first + 1, first + widths.length];
  const old = firstElement(head, 'cols');
  const pieces = new Map<number, string>();
  const add = (min: number, max: number, attributes: string): void => {
    if (min <= max) pieces.set(min, tag(prefix, 'col', ` min="${min}" max="${max}"${attributes}`));
  };
  for (const column of elements(old?.content ?? '', 'col')) {
    const { min, max } = attributesOf(column);
    const rest = withoutAttributes(column.attributes, 'min|max');
    add(Number(min), Math.min(Number(max), from - 1), rest);
    add(Math.max(Number(min), to + 1), Number(max), rest);
  }
  for (const [index, width] of widths.entries()) add(from + index, from + index, ` width="${width}" customWidth="1"`);
  const columns = tag(prefix, 'cols', '', inOrder(pieces));
  return old ? replaced(head, old, columns) : head + columns;
}

/** Some readers stop at the range that a sheet declares. */
function withDimension(head: string, cells: readonly TextCell[]): string {
  const old = firstElement(head, 'dimension');
  if (!old) return head;
  const { bottom, right } = parseArea(attributesOf(old).ref ?? 'A1');
  const last = cells.reduce(
    (most, { row, column }) => ({ row: Math.max(most.row, row), column: Math.max(most.column, column) }),
    { row: bottom, column: right },
  );
  return replaced(head, old, tag(old.prefix, 'dimension', ` ref="A1:${formatAddress(last)}"`));
}

/** A sheet with more cells, none of which may lie on a value, and with widths for the columns from `firstNew` on. */
export function addToSheet(
  xml: string,
  cells: readonly TextCell[],
  firstNew: number,
  widths: readonly number[],
): string {
  const data = firstElement(xml, 'sheetData');
  if (!data) return xml;
  const head = withWidths(withDimension(xml.slice(0, data.start), cells), data.prefix, firstNew, widths);
  return head + withCells(xml, data, cells).slice(data.start);
}

/** An element with one more child at its end. `child` is given the prefix of the document. */
export function appendTo(xml: string, parent: string, child: (prefix: string) => string): string {
  const old = firstElement(xml, parent);
  return old ? replaced(xml, old, tag(old.prefix, parent, old.attributes, old.content + child(old.prefix))) : xml;
}

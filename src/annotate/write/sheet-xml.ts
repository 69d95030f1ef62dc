// Adds text cells to a sheet's XML. Whatever is not touched keeps its very characters.

import { formatAddress, type Position, parseAddress, parseArea } from '../../formats/xlsx/address.js';
import { attributesOf, type Element, elements, firstElement } from '../../formats/xlsx/elements.js';
import type { LongPart } from '../../formats/xlsx/long-part.js';
import { cellElements, rowElements } from '../../formats/xlsx/sheet.js';
import { cellText } from '../../formats/xlsx/write.js';
import { escapeXml } from '../../formats/xml/escape.js';
import { memo } from '../../util/memo.js';
import type { TextCell } from '../types.js';

/** What is added to a sheet. A cell takes the place of the one that is there. */
export interface NewCells {
  /** The cells of each row that has some, from the top down. */
  rows: Iterator<TextCell[], undefined>;
  /** The last row and the last column that get one. */
  last: Position;
  /** Widths for the columns from `firstColumn` on. */
  firstColumn: number;
  widths: readonly number[];
}

const attributesNamed = memo((names) => new RegExp(`\\s(?:${names})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g'));

const withoutAttributes = (attributes: string, names: string): string => attributes.replace(attributesNamed(names), '');

const tag = (prefix: string, name: string, attributes: string, content = ''): string =>
  content ? `<${prefix}${name}${attributes}>${content}</${prefix}${name}>` : `<${prefix}${name}${attributes}/>`;

const replaced = (xml: string, { start, end }: Element, by: string): string =>
  xml.slice(0, start) + by + xml.slice(end);

const inOrder = (pieces: ReadonlyMap<number, string>): string =>
  [...pieces]
    .sort(([a], [b]) => a - b)
    .map(([, piece]) => piece)
    .join('');

const inlineString = memo((prefix) =>
  memo((text) => tag(prefix, 'is', '', tag(prefix, 't', ' xml:space="preserve"', escapeXml(cellText(text))))),
);

/** An inline string is text to every reader, and leaves the shared strings and the styles alone. */
function cellXml(prefix: string, cell: TextCell, style: string | undefined): string {
  const attributes = ` r="${formatAddress(cell)}"${style ? ` s="${escapeXml(style)}"` : ''}`;
  return cell.text
    ? tag(prefix, 'c', `${attributes} t="inlineStr"`, inlineString(prefix)(cell.text))
    : tag(prefix, 'c', attributes);
}

/** A cell that is there already passes its format on to the new text. */
function* rowXml(prefix: string, old: Element | undefined, added: readonly TextCell[]): Generator<string> {
  const content = old?.content ?? '';
  yield `<${prefix}row${old ? withoutAttributes(old.attributes, 'spans') : ` r="${(added[0]?.row ?? 0) + 1}"`}>`;
  // Most rows end before their new cells, and then only their last cell is read.
  const last = firstElement(content, 'c', Math.max(content.lastIndexOf(`<${prefix}c`), 0));
  const { r: address } = attributesOf(last);
  const endsBefore = address !== undefined && parseAddress(address).column < (added[0]?.column ?? 0);
  let [next, taken] = [0, 0];
  for (const [column, { end }, { s }] of endsBefore ? [] : cellElements(content)) {
    let isReplaced = false;
    for (let cell = added[next]; cell && cell.column <= column; cell = added[++next]) {
      isReplaced = cell.column === column;
      yield cellXml(prefix, cell, isReplaced ? s : undefined);
    }
    if (!isReplaced) yield content.slice(taken, end);
    taken = end;
  }
  const end = Math.max(last?.end ?? 0, taken);
  yield content.slice(taken, end);
  for (const cell of added.slice(next)) yield cellXml(prefix, cell, undefined);
  yield `${content.slice(end)}</${prefix}row>`;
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
function withDimension(head: string, added: Position): string {
  const old = firstElement(head, 'dimension');
  if (!old) return head;
  const { bottom, right } = parseArea(attributesOf(old).ref ?? 'A1');
  const last = { row: Math.max(bottom, added.row), column: Math.max(right, added.column) };
  return replaced(head, old, tag(old.prefix, 'dimension', ` ref="A1:${formatAddress(last)}"`));
}

/** The XML of a sheet with more cells, in pieces. */
export function* addToSheet(sheet: LongPart, added: NewCells, onShare?: (share: number) => void): Generator<string> {
  const { prefix } = sheet;
  yield withWidths(withDimension(sheet.head, added.last), prefix, added.firstColumn, added.widths);
  yield `<${prefix}sheetData${sheet.attributes}>`;
  let next = added.rows.next().value;
  for (const [row, old, xml] of rowElements(sheet, onShare)) {
    for (; next?.[0] && next[0].row < row; next = added.rows.next().value) yield* rowXml(prefix, undefined, next);
    if (next?.[0]?.row === row) {
      yield* rowXml(prefix, old, next);
      next = added.rows.next().value;
    } else yield xml;
  }
  for (; next; next = added.rows.next().value) yield* rowXml(prefix, undefined, next);
  yield `</${prefix}sheetData>${sheet.tail}`;
}

/** An element with one more child at its end. `child` is given the prefix of the document. */
export function appendTo(xml: string, parent: string, child: (prefix: string) => string): string {
  const old = firstElement(xml, parent);
  return old ? replaced(xml, old, tag(old.prefix, parent, old.attributes, old.content + child(old.prefix))) : xml;
}

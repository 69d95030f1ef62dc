// Adds text cells to a sheet's XML. Whatever is not touched keeps its very characters.

import type { OnShare } from '../../formats/bytes.js';
import { byPlace, columnOf, formatAddress, parseArea } from '../../formats/xlsx/address.js';
import { attributesOf, type Element, elements, firstElement } from '../../formats/xlsx/elements.js';
import type { LongPart } from '../../formats/xlsx/long-part.js';
import { cellElements, rowElements } from '../../formats/xlsx/sheet.js';
import { attributesNamed, rewritten, tag } from '../../formats/xlsx/splice.js';
import { cellText, widthFor } from '../../formats/xlsx/write.js';
import { escapeXml } from '../../formats/xml/escape.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { runsOf } from '../find/runs.js';
import type { TextCell } from '../types.js';
import type { Placed } from './additions.js';

/** Matches where the last cell of a row starts, if nothing follows that cell. */
const LAST_CELL = /<[\w.:-]*c r="([A-Z]+)[^<>]*(?:\/>|>.*<\/(?:[\w.-]+:)?c>)$/sy;

const inlineString = memo((prefix) =>
  memo((text) => tag(prefix, 'is', '', tag(prefix, 't', ' xml:space="preserve"', escapeXml(cellText(text))))),
);

/** An inline string is text to every reader, and leaves the shared strings and the styles alone. */
function cellXml(prefix: string, cell: TextCell, style?: string): string {
  const attributes = ` r="${formatAddress(cell)}"${style ? ` s="${escapeXml(style)}"` : ''}`;
  return tag(prefix, 'c', attributes + (cell.text && ' t="inlineStr"'), cell.text && inlineString(prefix)(cell.text));
}

/** A cell that is there already passes its format on to the new text. */
function rowXml(prefix: string, added: [TextCell, ...TextCell[]], old?: Element): string {
  const content = old?.content ?? '';
  // Most rows end before their new cells, and then only their last cell is read.
  LAST_CELL.lastIndex = content.lastIndexOf(`<${prefix}c `);
  const endsBefore = columnOf(LAST_CELL.exec(content)?.[1] ?? 'XFD') < added[0].column;
  let xml = endsBefore ? content : '';
  let taken = xml.length;
  let next = 0;
  for (const { column, element, style } of endsBefore ? [] : cellElements(content)) {
    let isReplaced = false;
    for (let cell = added[next]; cell && cell.column <= column; cell = added[++next]) {
      isReplaced = cell.column === column;
      xml += cellXml(prefix, cell, isReplaced ? style : undefined);
    }
    if (!isReplaced) xml += content.slice(taken, element.end);
    taken = element.end;
  }
  for (const cell of added.slice(next)) xml += cellXml(prefix, cell);
  const attributes = old?.attributes.replace(attributesNamed('spans'), '') ?? ` r="${added[0].row + 1}"`;
  return tag(prefix, 'row', attributes, xml + content.slice(taken));
}

/** The new columns are cut out of any range that covers them, which may hide everything right of a form. */
function withWidths(head: string, prefix: string, { firstColumn, headings, beside }: Placed): string {
  if (headings.length === 0) return head;
  const [from, to] = [firstColumn + 1, firstColumn + headings.length];
  const old = firstElement(head, 'cols');
  const ranges = [...elements(old?.content ?? '', 'col')].flatMap((column) => {
    const { min, max } = attributesOf(column);
    const rest = column.attributes.replace(attributesNamed('min|max'), '');
    return [
      { min: Number(min), max: Math.min(Number(max), from - 1), rest },
      { min: Math.max(Number(min), to + 1), max: Number(max), rest },
    ];
  });
  const byColumn = groupBy(beside, ({ column }) => column);
  for (const at of headings.keys()) {
    const width = widthFor(byColumn.get(at)?.map(({ text }) => text) ?? []);
    ranges.push({ min: from + at, max: from + at, rest: ` width="${width}" customWidth="1"` });
  }
  const content = ranges
    .filter(({ min, max }) => min <= max)
    .sort((a, b) => a.min - b.min)
    .map(({ min, max, rest }) => tag(prefix, 'col', ` min="${min}" max="${max}"${rest}`))
    .join('');
  return old ? rewritten(head, 'cols', () => ({ content })) : head + tag(prefix, 'cols', '', content);
}

/** Some readers stop at the range that a sheet declares. */
const withDimension = (head: string, cells: readonly TextCell[]): string =>
  rewritten(head, 'dimension', (old) => {
    const { bottom, right } = parseArea(attributesOf(old).ref ?? 'A1');
    const column = cells.reduce((most, cell) => Math.max(most, cell.column), right);
    return { attributes: ` ref="A1:${formatAddress({ row: Math.max(bottom, cells.at(-1)?.row ?? 0), column })}"` };
  });

/** In their order. Of two texts for one cell, the update counts. */
function cellsOf({ firstColumn, beside, updates, rows }: Placed): TextCell[] {
  const inColumns = beside.map(({ row, column, text }) => ({ row, column: firstColumn + column, text }));
  const inRows = rows.flatMap(({ after, cells }) =>
    [...cells].map(([column, text]) => ({ row: after + 1, column, text })),
  );
  const cells = inColumns.concat(updates, inRows).sort(byPlace);
  return cells.filter((cell, at) => at === cells.length - 1 || byPlace(cell, cells[at + 1] as TextCell) !== 0);
}

/** The XML of a sheet with more cells, in pieces. A new cell takes the place of the one that is there. */
export function* addToSheet(sheet: LongPart, placed: Placed, fit: (text: string) => string, onShare?: OnShare) {
  const { prefix } = sheet;
  const cells = cellsOf(placed);
  for (const { text } of cells) fit(text);
  yield `${withWidths(withDimension(sheet.head, cells), prefix, placed)}<${prefix}sheetData${sheet.attributes}>`;
  const added = runsOf(cells, ({ row }) => row);
  let next = added.next().value;
  for (const { row, element, xml } of rowElements(sheet, onShare)) {
    for (; next && next[0].row < row; next = added.next().value) yield rowXml(prefix, next);
    if (next?.[0].row === row) {
      yield rowXml(prefix, next, element);
      next = added.next().value;
    } else yield xml;
  }
  for (; next; next = added.next().value) yield rowXml(prefix, next);
  yield `</${prefix}sheetData>${sheet.tail}`;
}

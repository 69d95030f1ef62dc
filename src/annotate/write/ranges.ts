// A filter or table sorts only its own columns, so it is extended to the labels of its rows.
import { type Area, formatAddress, parseArea } from '../../formats/xlsx/address.js';
import type { Archive } from '../../formats/xlsx/archive.js';
import { attributesOf, elements, firstElement } from '../../formats/xlsx/elements.js';
import { escapeXml } from '../../formats/xml/escape.js';
import type { SheetTable } from '../find/tables.js';
import type { Additions, Placement } from './additions.js';
import { appendTo } from './sheet-xml.js';

export interface Extended {
  /** With the headings that a table needs. */
  additions: Additions;
  /** The XML of the tables that change, by path. */
  tables: Map<string, string>;
  /** The new last column of the sheet's filter. */
  filterTo?: number | undefined;
  /** The ranges that cannot be extended, since another table, a merge or a heading that is no text is in the way. */
  outside: string[];
}

const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** XML in which the ranges of some elements end at another column. */
export const widened = (xml: string, names: string, right: number): string =>
  xml.replace(
    new RegExp(String.raw`(<(?:[\w.-]+:)?(?:${names})\s(?:[^>]*?\s)?ref=["'])([^"']+)`, 'g'),
    (_, start, ref) => {
      const { top, left, bottom } = parseArea(ref);
      return `${start}${formatAddress({ row: top, column: left })}:${formatAddress({ row: bottom, column: right })}`;
    },
  );

/** The sheet's own filter, not that of a custom view. */
export function filterIn(tail: string): ReturnType<typeof firstElement> {
  return firstElement(tail.slice(0, firstElement(tail, 'customSheetViews')?.start), 'autoFilter');
}

export function extendRanges(
  archive: Archive,
  sheet: SheetTable,
  planned: Additions,
  { firstColumn }: Placement,
): Extended {
  const additions = { ...planned, updates: [...planned.updates] };
  const extended: Extended = { additions, tables: new Map(), outside: [] };
  const filter = attributesOf(filterIn(sheet.extent.tail)).ref;
  const ranges = archive
    .relations(sheet.entry.path)
    .filter(({ type, path }) => type === 'table' && archive.nameOf(path))
    .map(
      ({ path }) =>
        ({ path, ...attributesOf(firstElement(archive.text(path), 'table')) }) as Record<string, string | undefined>,
    )
    .concat(filter ? [{ ref: filter }] : [])
    .flatMap(({ path, ref = '', headerRowCount }) =>
      /^[A-Z]+\d/.test(ref) ? { path, ref, area: parseArea(ref), hasHeader: headerRowCount !== '0' } : [],
    );
  for (const { path, ref, area, hasHeader } of ranges) {
    const { top, bottom, left } = area;
    const isBeside = ({ row }: { row: number }): boolean => row >= top + Number(hasHeader) && row <= bottom;
    const hasCodes = sheet.cells.some((cell) => isBeside(cell) && cell.column >= left && cell.column <= area.right);
    const right =
      hasCodes && planned.beside.some(isBeside) ? Math.max(firstColumn + planned.width - 1, area.right) : area.right;
    const gained = { top, bottom, left: area.right + 1, right };
    const columns = Array.from({ length: right - area.right }, (_, at) => gained.left + at);
    const inHeader = (cells: Additions['updates']): Map<number, string> =>
      new Map(cells.filter(({ row }) => hasHeader && row === top).map(({ column, text }) => [column, text]));
    const [own, renamed] = [inHeader([...sheet.texts, ...sheet.earlier.columns]), inHeader(planned.updates)];
    const inTheWay = [...ranges.map((other) => other.area), ...(path ? sheet.extent.merges : [])];
    let xml = path ? archive.text(path) : '';
    const old = [...elements(xml, 'tableColumn')];
    const names = new Set(old.map((column) => attributesOf(column).name?.toLowerCase()));
    const isFree = (name: string): boolean => !names.has(name.toLowerCase()) && Boolean(names.add(name.toLowerCase()));
    // A column of a table has the name that its first cell shows, and no two have the same.
    const canBeNamed = (column: number): boolean =>
      own.has(column) ? isFree(own.get(column) ?? '') : !hasHeader || !sheet.filled.kindAt(top, column);
    if (
      columns.length > 0 &&
      (inTheWay.some((other) => overlap(other, gained)) || (path && !columns.every(canBeNamed)))
    ) {
      extended.outside.push(ref);
      continue;
    }
    if (!path) {
      if (columns.length > 0) extended.filterTo = right;
      continue;
    }
    const nameOf = (text: string): string => escapeXml(text).replaceAll('\n', '_x000a_');
    for (const [index, { start, contentStart }] of [...old.entries()].reverse()) {
      const name = renamed.get(left + index);
      const tag =
        name && xml.slice(start, contentStart).replace(/\sname=(?:"[^"]*"|'[^']*')/, () => ` name="${nameOf(name)}"`);
      if (tag) xml = xml.slice(0, start) + tag + xml.slice(contentStart);
    }
    const lastId = old.reduce((most, column) => Math.max(most, Number(attributesOf(column).id) || 0), 0);
    for (const [index, column] of columns.entries()) {
      const wanted = planned.headings[column - firstColumn] ?? 'Column';
      let name = renamed.get(column) ?? own.get(column) ?? wanted;
      for (let number = 2; !own.has(column) && !isFree(name); number++) name = `${wanted} ${number}`;
      if (hasHeader && !own.has(column)) additions.updates.push({ row: top, column, text: name });
      xml = appendTo(
        xml,
        'tableColumns',
        (prefix) => `<${prefix}tableColumn id="${lastId + index + 1}" name="${nameOf(name)}"/>`,
      );
    }
    if (columns.length > 0) xml = widened(xml, 'table|autoFilter|sortState', right);
    extended.tables.set(path, xml.replace(/(tableColumns\s+count=["'])\d+/, `$1${old.length + columns.length}`));
  }
  return extended;
}

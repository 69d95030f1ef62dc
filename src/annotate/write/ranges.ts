// A filter or table sorts only its own columns, so it is extended to the labels of its rows.
import { type Area, columnName, formatAddress, parseArea } from '../../formats/xlsx/address.js';
import type { Archive } from '../../formats/xlsx/archive.js';
import { attributesOf, elements, firstElement } from '../../formats/xlsx/elements.js';
import { freeNames } from '../../formats/xlsx/free-names.js';
import { appendTo, attributesNamed, rewritten } from '../../formats/xlsx/splice.js';
import { escapeXml } from '../../formats/xml/escape.js';
import type { SheetTable } from '../find/tables.js';
import type { TextCell } from '../types.js';
import type { Placed } from './additions.js';

export interface SheetChange {
  sheet: SheetTable;
  /** With the headings that its tables need. */
  placed: Placed;
  /** The XML after the cells, and of the tables that change by their path. */
  tail: string;
  tables: Map<string, string>;
  /** The new last column of the sheet's filter. */
  filterTo?: number;
  /** The ranges that cannot be extended, since another table, a merge or a heading that is no text is in the way. */
  outside: string[];
}

const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

const RANGE = /(<(?:[\w.-]+:)?(?:table|autoFilter|sortState)\s(?:[^>]*?\s)?ref=["'])([^"']+)/g;

/** XML in which the ranges of a table, a filter and its order end at another column. */
const widened = (xml: string, right: number): string =>
  xml.replace(RANGE, (_, start, ref) => {
    const { top, left, bottom } = parseArea(ref);
    return `${start}${formatAddress({ row: top, column: left })}:${formatAddress({ row: bottom, column: right })}`;
  });

const nameAttribute = (name: string): string => ` name="${escapeXml(name).replaceAll('\n', '_x000a_')}"`;

/**
 * A table with more columns, and the headings to write for them. A column has the name that its first cell shows, and no
 * two have the same: undefined where the sheet's own cells rule that out.
 */
function extendTable(xml: string, { sheet, placed }: SheetChange, area: Area, hasHeader: boolean, right: number) {
  const inHeader = (cells: TextCell[]): Map<number, string> =>
    new Map(cells.filter(({ row }) => hasHeader && row === area.top).map(({ column, text }) => [column, text]));
  const [own, renamed] = [inHeader([...sheet.texts, ...sheet.earlier.columns]), inHeader(placed.updates)];
  const old = [...elements(xml, 'tableColumn')].map(attributesOf);
  const free = freeNames(old.map(({ name }) => name));
  const nameLike = (wanted: string): string => free((number) => (number > 1 ? `${wanted} ${number}` : wanted));
  const columns = Array.from({ length: right - area.right }, (_, at) => area.right + 1 + at);
  const canBeNamed = (column: number, text = own.get(column)): boolean =>
    text ? nameLike(text) === text : !hasHeader || !sheet.filled.kindAt(area.top, column);
  if (!columns.every((column) => canBeNamed(column))) return undefined;
  const added = columns.map((column) => {
    const text =
      renamed.get(column) ?? own.get(column) ?? nameLike(placed.headings[column - placed.firstColumn] ?? 'Column');
    return { row: area.top, column, text };
  });
  const withNames = rewritten(xml, 'tableColumn', ({ attributes }, index) => {
    const name = renamed.get(area.left + index);
    return name ? { attributes: attributes.replace(attributesNamed('name'), () => nameAttribute(name)) } : undefined;
  });
  const lastId = old.reduce((most, { id }) => Math.max(most, Number(id) || 0), 0);
  const children = added.map(({ text }, at) => `tableColumn id="${lastId + at + 1}"${nameAttribute(text)}`);
  const whole = widened(appendTo(withNames, 'tableColumns', children), right);
  return {
    xml: whole.replace(/(tableColumns\s+count=["'])\d+/, `$1${old.length + added.length}`),
    headings: added.filter(({ column }) => hasHeader && !own.has(column)),
  };
}

export function extendRanges(archive: Archive, sheet: SheetTable, placed: Placed): SheetChange {
  const { tail, merges } = sheet.extent;
  const change: SheetChange = { sheet, placed, tail, tables: new Map(), outside: [] };
  // The sheet's own filter, not that of a custom view.
  const filter = firstElement(tail.slice(0, firstElement(tail, 'customSheetViews')?.start), 'autoFilter');
  const tables = archive.relations(sheet.path).filter(({ type, path }) => type === 'table' && archive.nameOf(path));
  const ranges = [...tables.map(({ path }) => path), undefined].flatMap((path) => {
    const { ref = '', headerRowCount } = attributesOf(path ? firstElement(archive.text(path), 'table') : filter);
    return /^[A-Z]+\d/.test(ref) ? { path, ref, area: parseArea(ref), hasHeader: headerRowCount !== '0' } : [];
  });
  for (const { path, ref, area, hasHeader } of ranges) {
    const isBeside = ({ row }: TextCell): boolean => row >= area.top + Number(hasHeader) && row <= area.bottom;
    const hasCodes = sheet.cells.some(
      (cell) => isBeside(cell) && cell.column >= area.left && cell.column <= area.right,
    );
    const reach = hasCodes && placed.beside.some(isBeside) ? placed.firstColumn + placed.headings.length - 1 : 0;
    const gained = { ...area, left: area.right + 1, right: Math.max(reach, area.right) };
    const grows = reach > area.right;
    const inTheWay = [...ranges.map((other) => other.area), ...(path ? merges : [])];
    const table = path && extendTable(archive.text(path), change, area, hasHeader, gained.right);
    if (grows && (inTheWay.some((other) => overlap(other, gained)) || (path && !table))) change.outside.push(ref);
    else if (table) {
      change.tables.set(path, table.xml);
      change.placed = { ...placed, updates: [...change.placed.updates, ...table.headings] };
    } else if (grows && filter) {
      change.filterTo = reach;
      change.tail =
        tail.slice(0, filter.start) + widened(tail.slice(filter.start, filter.end), reach) + tail.slice(filter.end);
    }
  }
  return change;
}

/** Excel and LibreOffice keep the range of a sheet's filter under a hidden name too, in the part that lists the sheets. */
export function withFilterNames(book: string, changes: readonly SheetChange[]): string {
  const tabs = [...elements(book, 'sheet')].map((tab) => attributesOf(tab).name);
  const filters = new Map(changes.map(({ sheet, filterTo }) => [sheet.name, filterTo]));
  return rewritten(book, 'definedName', (old) => {
    const { name, localSheetId } = attributesOf(old);
    const right = name === '_xlnm._FilterDatabase' && filters.get(tabs[Number(localSheetId)] ?? '');
    return right ? { content: old.content.replace(/(?<=:\$)[A-Z]+(?=\$\d+$)/, columnName(right)) } : undefined;
  });
}

import { encodeInPieces } from '../../formats/bytes.js';
import { columnName } from '../../formats/xlsx/address.js';
import { relationsPath, zipParts } from '../../formats/xlsx/archive.js';
import { attributesOf, elements } from '../../formats/xlsx/elements.js';
import { resolvePart } from '../../formats/xlsx/part-path.js';
import { openSheet } from '../../formats/xlsx/sheet.js';
import type { SheetEntry, Workbook } from '../../formats/xlsx/workbook.js';
import { type TextSheet, widthFor } from '../../formats/xlsx/write.js';
import { escapeXml } from '../../formats/xml/escape.js';
import { groupBy } from '../../util/group-by.js';
import { runsOf } from '../find/runs.js';
import type { TextCell } from '../types.js';
import type { Placement } from './additions.js';
import { LIST_COLUMNS } from './list-sheet.js';
import { type Extended, filterIn, widened } from './ranges.js';
import { roomFor } from './room.js';
import { addToSheet, appendTo, type NewCells } from './sheet-xml.js';

export interface SheetChange extends Omit<Extended, 'outside'> {
  /** The sheet's part in the archive. */
  path: string;
  placement: Placement;
}

const NAMESPACES = {
  usual: {
    sheet: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
    relations: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  },
  strict: {
    sheet: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
    relations: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
  },
};
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function newCells(
  { additions: { width, beside, updates }, placement }: SheetChange,
  fit: (text: string) => string,
): NewCells {
  const { firstColumn } = placement;
  function* rows(): Generator<TextCell[], undefined> {
    const cells = beside.map(({ row, column, text }) => ({ row, column: firstColumn + column, text })).concat(updates);
    if (updates.length > 0) cells.sort((a, b) => a.row - b.row || a.column - b.column);
    for (const inRow of runsOf(cells, ({ row }) => row)) {
      // Of two texts for one cell, the update counts.
      yield inRow.filter(({ column }, at) => inRow[at + 1]?.column !== column);
      for (const { text } of inRow) fit(text);
    }
    for (const { after, cells } of placement.rows) {
      yield [...cells].sort(([a], [b]) => a - b).map(([column, text]) => ({ row: after + 1, column, text: fit(text) }));
    }
  }
  const columns = groupBy(beside, ({ column }) => column);
  const widths = Array.from({ length: width }, (_, at) => widthFor((columns.get(at) ?? []).map(({ text }) => text)));
  const hasHeadingBeside = placement.rows.some(({ cells }) => cells.has(firstColumn));
  const last = {
    row: (placement.rows.at(-1)?.after ?? -1) + 1,
    column: firstColumn + Math.max(width, Number(hasHeadingBeside)) - 1,
  };
  return { rows: rows(), last, firstColumn, widths };
}

function wholeSheet({ rows }: TextSheet, head: string): Generator<string> {
  const widths = (rows[0] ?? []).map((_, column) => widthFor(rows.map((texts) => texts[column])));
  function* cells(): Generator<TextCell[], undefined> {
    for (const [row, texts] of rows.entries()) {
      if (texts.some(Boolean)) yield texts.flatMap((text, column) => (text ? { row, column, text } : []));
    }
  }
  const blank = { head, tail: '</worksheet>', prefix: '', attributes: '', *pieces() {} };
  const last = { row: rows.length - 1, column: widths.length - 1 };
  return addToSheet(blank, { rows: cells(), last, firstColumn: 0, widths });
}

function firstFree(nameOf: (number: number) => string, isTaken: (name: string) => boolean): string {
  for (let number = 1; ; number++) if (!isTaken(nameOf(number))) return nameOf(number);
}

/** Whether a sheet is a list of labels as it was written, and not the user's own under that name. */
function isOwnList(workbook: Workbook, entry: SheetEntry): boolean {
  let hasAddress = false;
  const { width } = workbook.scanSheet(entry, (row, column, text) => {
    hasAddress ||= row === 1 && column === 1 && /^[A-Z]+\d+$/.test(text);
  });
  return hasAddress && width === LIST_COLUMNS;
}

/** Excel and LibreOffice keep the range of a sheet's filter under a hidden name too. */
function withFilterNames(workbook: Workbook, changes: readonly SheetChange[]): string {
  let book = workbook.archive.text(workbook.path);
  const tabs = [...elements(book, 'sheet')].map((tab) => attributesOf(tab).name);
  for (const element of [...elements(book, 'definedName')].reverse()) {
    const { name, localSheetId } = attributesOf(element);
    const sheet =
      name === '_xlnm._FilterDatabase' && workbook.sheets.find((each) => each.name === tabs[Number(localSheetId)]);
    const right = sheet ? changes.find(({ path }) => path === sheet.path)?.filterTo : undefined;
    if (right === undefined) continue;
    const range = element.content.replace(/(?<=:\$)[A-Z]+(?=\$\d+$)/, columnName(right));
    book = book.slice(0, element.contentStart) + range + book.slice(element.contentStart + element.content.length);
  }
  return book;
}

function withFilter(tail: string, right: number | undefined): string {
  const { start = 0, end = 0 } = filterIn(tail) ?? {};
  if (right === undefined) return tail;
  return tail.slice(0, start) + widened(tail.slice(start, end), 'autoFilter|sortState', right) + tail.slice(end);
}

/** The parts that change, or are new, when a sheet is added as the last tab or takes the place of an earlier list. */
function partsWithSheet(workbook: Workbook, book: string, sheet: TextSheet): Record<string, Iterable<string>> {
  const { archive, path } = workbook;
  const { name } = sheet;
  const namespaces = book.includes(NAMESPACES.strict.sheet) ? NAMESPACES.strict : NAMESPACES.usual;
  const tabs = [...elements(book, 'sheet')].map(attributesOf);
  const ids = new Set(archive.relations(path).map(({ id }) => id));
  const names = new Set(tabs.map((other) => other.name?.toLowerCase()));
  const tab = firstFree(
    (number) => (number > 1 ? `${name} ${number}` : name),
    (wanted) => names.has(wanted.toLowerCase()),
  );
  const id = firstFree(
    (number) => `rId${number}`,
    (wanted) => ids.has(wanted),
  );
  const partOf = (target: string): string => resolvePart(path, target);
  const target = firstFree(
    (number) => `worksheets/sheet${number}.xml`,
    (wanted) => archive.nameOf(partOf(wanted)) !== undefined,
  );
  const number = tabs.reduce((most, { sheetId }) => Math.max(most, Number(sheetId) || 0), 0) + 1;
  const view = book.includes('workbookView') ? FROZEN_HEADER : '';
  const head = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="${namespaces.sheet}"><dimension ref="A1"/>${view}`;
  const earlier = workbook.sheets.find((entry) => entry.name === name && isOwnList(workbook, entry));
  if (earlier) return { [earlier.path]: wholeSheet(sheet, head), [path]: [book] };
  const append = (part: string, parent: string, child: string): Record<string, string[]> => ({
    [archive.nameOf(part) ?? part]: [
      appendTo(part === path ? book : archive.text(part), parent, (prefix) => `<${prefix}${child}/>`),
    ],
  });
  const { relations: relationsUri } = namespaces;
  const entry = `sheet name="${escapeXml(tab)}" sheetId="${number}" xmlns:r="${relationsUri}" r:id="${id}"`;
  const relation = `Relationship Id="${id}" Type="${relationsUri}/worksheet" Target="${target}"`;
  const type = `Override PartName="/${escapeXml(partOf(target))}" ContentType="${SHEET_TYPE}"`;
  return {
    [partOf(target)]: wholeSheet(sheet, head),
    ...append(path, 'sheets', entry),
    ...append(relationsPath(path), 'Relationships', relation),
    ...append('[Content_Types].xml', 'Types', type),
  };
}

/** The workbook with more cells on some sheets and one more sheet. All other parts keep their bytes. */
export function addToWorkbook(
  workbook: Workbook,
  changes: readonly SheetChange[],
  sheet: TextSheet,
  onShare: (share: number) => void,
): Uint8Array {
  const { archive } = workbook;
  const fit = roomFor('the workbook');
  const parts = new Map<string, Iterable<Uint8Array>>([...archive.parts].map(([name, bytes]) => [name, [bytes]]));
  let done = 0;
  function* changed(change: SheetChange): Generator<string> {
    const onOwnShare = (share: number): void => onShare((done + share) / changes.length);
    const part = openSheet(archive, change.path);
    yield* addToSheet({ ...part, tail: withFilter(part.tail, change.filterTo) }, newCells(change, fit), onOwnShare);
    done++;
  }
  for (const change of changes) parts.set(change.path, encodeInPieces(changed(change)));
  for (const [path, xml] of changes.flatMap(({ tables }) => [...tables])) parts.set(path, encodeInPieces([xml]));
  const book = withFilterNames(workbook, changes);
  for (const [path, texts] of Object.entries(partsWithSheet(workbook, book, sheet)))
    parts.set(path, encodeInPieces(texts));
  return zipParts(parts);
}

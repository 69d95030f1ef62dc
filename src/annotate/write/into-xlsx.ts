import { encodeInPieces } from '../../formats/bytes.js';
import { relationsPath, zipParts } from '../../formats/xlsx/archive.js';
import { attributesOf, elements } from '../../formats/xlsx/elements.js';
import { resolvePart } from '../../formats/xlsx/part-path.js';
import { openSheet } from '../../formats/xlsx/sheet.js';
import type { Workbook } from '../../formats/xlsx/workbook.js';
import { type TextSheet, widthFor } from '../../formats/xlsx/write.js';
import { escapeXml } from '../../formats/xml/escape.js';
import { groupBy } from '../../util/group-by.js';
import type { TextCell } from '../types.js';
import type { Additions, Placement } from './additions.js';
import { roomFor } from './room.js';
import { addToSheet, appendTo, type NewCells } from './sheet-xml.js';

export interface SheetChange {
  /** The sheet's part in the archive. */
  path: string;
  additions: Additions;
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

function newCells({ additions: { width, beside }, placement }: SheetChange, fit: (text: string) => string): NewCells {
  const { firstColumn } = placement;
  function* rows(): Generator<TextCell[], undefined> {
    let inRow: TextCell[] = [];
    for (const [index, { row, column, text }] of beside.entries()) {
      inRow.push({ row, column: firstColumn + column, text: fit(text) });
      if (beside[index + 1]?.row === row) continue;
      yield inRow;
      inRow = [];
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

/** The parts that change, or are new, when a sheet is added as the last tab. */
function partsWithSheet({ archive, path }: Workbook, sheet: TextSheet): Record<string, Iterable<string>> {
  const { name } = sheet;
  const book = archive.text(path);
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
  const append = (part: string, parent: string, child: string): Record<string, string[]> => ({
    [archive.nameOf(part) ?? part]: [appendTo(archive.text(part), parent, (prefix) => `<${prefix}${child}/>`)],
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
    yield* addToSheet(openSheet(archive, change.path), newCells(change, fit), onOwnShare);
    done++;
  }
  for (const change of changes) parts.set(change.path, encodeInPieces(changed(change)));
  for (const [path, texts] of Object.entries(partsWithSheet(workbook, sheet))) parts.set(path, encodeInPieces(texts));
  return zipParts(parts);
}

// No cell of a workbook moves, so no formula, name, chart or filter has to be rewritten.

import { strToU8, zipSync } from 'fflate';
import { MAX_COLUMNS, MAX_ROWS } from '../formats/xlsx/address.js';
import { relationsPath } from '../formats/xlsx/archive.js';
import { attributesOf, elements } from '../formats/xlsx/elements.js';
import { resolvePart } from '../formats/xlsx/part-path.js';
import type { Sheet, SheetEntry, Workbook } from '../formats/xlsx/workbook.js';
import { type TextSheet, widthFor } from '../formats/xlsx/write.js';
import { escapeXml } from '../formats/xml/escape.js';
import { QrtError } from '../model/error.js';
import type { Additions } from './additions.js';
import { addToSheet, appendTo } from './sheet-xml.js';
import type { TextCell } from './types.js';

export interface SheetChange {
  entry: SheetEntry;
  size: Pick<Sheet, 'width' | 'height'>;
  additions: Additions;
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
/** A fixed date gives the same bytes for the same input. */
const ZIP_DATE = new Date(2000, 0, 1);

/** New columns go right of everything, and new rows below everything, after an empty one. */
function newCells({ entry, size, additions: { columns, rows } }: SheetChange): TextCell[] {
  const cells = [
    ...columns.flatMap((texts, index) => [...texts].map(([row, text]) => ({ row, column: size.width + index, text }))),
    ...rows.flatMap(({ header, heading, cells: texts }, index) => {
      const headed = new Map(texts).set(texts.has(0) ? size.width : 0, `${heading}, row ${header + 1}`);
      return [...headed].map(([column, text]) => ({ row: size.height + 1 + index, column, text }));
    }),
  ].filter(({ text }) => text);
  if (cells.some(({ row, column }) => row >= MAX_ROWS || column >= MAX_COLUMNS)) {
    throw new QrtError(
      'too-large',
      `The sheet "${entry.name}" reaches Excel's last row or column: labels have no room.`,
    );
  }
  return cells;
}

function firstFree(nameOf: (number: number) => string, isTaken: (name: string) => boolean): string {
  for (let number = 1; ; number++) if (!isTaken(nameOf(number))) return nameOf(number);
}

/** The parts that change, or are new, when a sheet is added as the last tab. */
function partsWithSheet({ archive, path }: Workbook, { name, rows }: TextSheet): Record<string, string> {
  const book = archive.text(path);
  const namespaces = book.includes(NAMESPACES.strict.sheet) ? NAMESPACES.strict : NAMESPACES.usual;
  const tabs = [...elements(book, 'sheet')].map(attributesOf);
  const relations = archive.relations(path);
  const tab = firstFree(
    (number) => (number > 1 ? `${name} ${number}` : name),
    (wanted) => tabs.some((other) => other.name?.toLowerCase() === wanted.toLowerCase()),
  );
  const id = firstFree(
    (number) => `rId${number}`,
    (wanted) => relations.some((relation) => relation.id === wanted),
  );
  const partOf = (target: string): string => resolvePart(path, target);
  const target = firstFree(
    (number) => `worksheets/sheet${number}.xml`,
    (wanted) => archive.nameOf(partOf(wanted)) !== undefined,
  );
  const number = tabs.reduce((most, { sheetId }) => Math.max(most, Number(sheetId) || 0), 0) + 1;
  const view = book.includes('workbookView') ? FROZEN_HEADER : '';
  const blank = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="${namespaces.sheet}"><dimension ref="A1"/>${view}<sheetData/></worksheet>`;
  const cells = rows.flatMap((texts, row) => texts.flatMap((text, column) => (text ? { row, column, text } : [])));
  const widths = (rows[0] ?? []).map((_, column) => widthFor(rows.map((texts) => texts[column])));
  const append = (part: string, parent: string, child: string): Record<string, string> => ({
    [archive.nameOf(part) ?? part]: appendTo(archive.text(part), parent, (prefix) => `<${prefix}${child}/>`),
  });
  const { relations: relationsUri } = namespaces;
  const entry = `sheet name="${escapeXml(tab)}" sheetId="${number}" xmlns:r="${relationsUri}" r:id="${id}"`;
  const relation = `Relationship Id="${id}" Type="${relationsUri}/worksheet" Target="${target}"`;
  const type = `Override PartName="/${escapeXml(partOf(target))}" ContentType="${SHEET_TYPE}"`;
  return {
    [partOf(target)]: addToSheet(blank, cells, 0, widths),
    ...append(path, 'sheets', entry),
    ...append(relationsPath(path), 'Relationships', relation),
    ...append('[Content_Types].xml', 'Types', type),
  };
}

/** The workbook with more cells on some sheets and one more sheet. All other parts keep their bytes. */
export function addToWorkbook(workbook: Workbook, changes: readonly SheetChange[], sheet: TextSheet): Uint8Array {
  const parts = workbook.archive.parts();
  for (const change of changes) {
    const { entry, size, additions } = change;
    const widths = additions.columns.map((texts) => widthFor([...texts.values()]));
    parts[entry.path] = strToU8(addToSheet(workbook.archive.text(entry.path), newCells(change), size.width, widths));
  }
  for (const [path, xml] of Object.entries(partsWithSheet(workbook, sheet))) parts[path] = strToU8(xml);
  return zipSync(parts, { mtime: ZIP_DATE });
}

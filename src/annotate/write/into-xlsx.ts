import type { OnShare } from '../../formats/bytes.js';
import { type Part, relationsPath, zipParts } from '../../formats/xlsx/archive.js';
import { MAIN, RELATIONS } from '../../formats/xlsx/book-parts.js';
import { attributesOf, elements } from '../../formats/xlsx/elements.js';
import { freeNames } from '../../formats/xlsx/free-names.js';
import { lastSegment, resolvePart } from '../../formats/xlsx/part-path.js';
import { openSheet } from '../../formats/xlsx/sheet.js';
import { appendTo } from '../../formats/xlsx/splice.js';
import type { Workbook } from '../../formats/xlsx/workbook.js';
import type { TextSheet } from '../../formats/xlsx/write.js';
import { escapeXml } from '../../formats/xml/escape.js';
import { isOwnList } from './list-sheet.js';
import { type SheetChange, withFilterNames } from './ranges.js';
import { roomFor } from './room.js';
import { addToSheet } from './sheet-xml.js';

/** The namespaces of a workbook that is saved as "Strict Open XML". */
const STRICT = {
  main: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
  relations: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
};
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function wholeSheet({ rows }: TextSheet, namespace: string, view: string): Generator<string> {
  const head = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="${namespace}"><dimension ref="A1"/>${view}`;
  const blank = { head, tail: '</worksheet>', prefix: '', attributes: '', *pieces() {} };
  const beside = rows.flatMap((texts, row) => texts.flatMap((text, column) => (text ? { row, column, text } : [])));
  return addToSheet(
    blank,
    { firstColumn: 0, headings: [...(rows[0] ?? [])], beside, rows: [], updates: [] },
    roomFor('the workbook'),
  );
}

/** The parts that change, or are new, when a list is added as the last tab or takes the place of an earlier one. */
function partsWithList(workbook: Workbook, book: string, list: TextSheet): [string, Part][] {
  const { archive, path } = workbook;
  const { main, relations } = book.includes(STRICT.main) ? STRICT : { main: MAIN, relations: RELATIONS };
  const sheet = wholeSheet(list, main, book.includes('workbookView') ? FROZEN_HEADER : '');
  const earlier = workbook.sheets.find((entry) => entry.name === list.name && isOwnList(workbook, entry));
  if (earlier) return Object.entries({ [earlier.path]: sheet, [path]: [book] });
  const tabs = [...elements(book, 'sheet')].map(attributesOf);
  const name = freeNames(tabs.map((tab) => tab.name))((number) => (number > 1 ? `${list.name} ${number}` : list.name));
  const id = freeNames(archive.relations(path).map((relation) => relation.id))((number) => `rId${number}`);
  const part = freeNames(archive.parts.keys())((number) => resolvePart(path, `worksheets/sheet${number}.xml`));
  const number = tabs.reduce((most, { sheetId }) => Math.max(most, Number(sheetId) || 0), 0) + 1;
  const append = (to: string, parent: string, child: string): [string, Part] => [
    archive.nameOf(to) ?? to,
    [appendTo(to === path ? book : archive.text(to), parent, [child])],
  ];
  const target = `worksheets/${lastSegment(part)}`;
  return [
    [part, sheet],
    append(path, 'sheets', `sheet name="${escapeXml(name)}" sheetId="${number}" xmlns:r="${relations}" r:id="${id}"`),
    append(
      relationsPath(path),
      'Relationships',
      `Relationship Id="${id}" Type="${relations}/worksheet" Target="${target}"`,
    ),
    append('[Content_Types].xml', 'Types', `Override PartName="/${escapeXml(part)}" ContentType="${SHEET_TYPE}"`),
  ];
}

/** The workbook with more cells on some sheets and one more sheet. All other parts keep their bytes. */
export function addToWorkbook(
  workbook: Workbook,
  changes: SheetChange[],
  list: TextSheet,
  onShare: OnShare,
): Uint8Array {
  const { archive } = workbook;
  const fit = roomFor('the workbook');
  const parts = new Map<string, Part>(archive.parts);
  let done = 0;
  function* changed({ sheet, placed, tail }: SheetChange): Generator<string> {
    yield* addToSheet({ ...openSheet(archive, sheet.path), tail }, placed, fit, (share) =>
      onShare((done + share) / changes.length),
    );
    done++;
  }
  for (const change of changes) {
    parts.set(change.sheet.path, changed(change));
    for (const [path, xml] of change.tables) parts.set(path, [xml]);
  }
  const book = withFilterNames(archive.text(workbook.path), changes);
  return zipParts(new Map([...parts, ...partsWithList(workbook, book, list)]));
}

import { QrtError } from '../../model/error.js';
import { escapeXml } from '../xml/escape.js';
import { columnName, MAX_ROWS } from './address.js';
import { type Part, zipParts } from './archive.js';
import { BOOK_NAMESPACES, bookParts, type CellStyle, relations, Styles } from './book-parts.js';

/** Text stays text, so `0010` keeps its zeros and `=1+1` is no formula. */
export type SheetCell =
  string | number | undefined | (CellStyle & ({ text: string; link?: string | undefined } | { number: number }));

export interface Sheet {
  name: string;
  /** Read once, so they can be made as they are needed. */
  rows: Iterable<readonly SheetCell[]>;
  /** How many rows are headings, bold and frozen; by default one. */
  heads?: number;
  /** How many columns stay in view. */
  frozenColumns?: number;
  /** False for a sheet that is no list. */
  filter?: boolean;
  /** Long texts run on in further lines of their cell. */
  wraps?: boolean;
  /** In characters. A column without one fits its first rows. */
  widths?: readonly (number | undefined)[];
}

export interface TextSheet<Content = string> extends Sheet {
  rows: readonly (readonly (Content & SheetCell)[])[];
}

const MEASURED_ROWS = 1000;
/** Without it LibreOffice does not grow a row whose text wraps. */
const ROW_HEIGHT = '<sheetFormatPr defaultRowHeight="15"/>';
/** Excel takes no more on one sheet. Further cells keep their text. */
const MOST_LINKS = 65_530;
/** Excel calls a workbook with a longer cell damaged. */
const MAX_CELL_LENGTH = 32_767;
const CUT = ' […]';
const WIDTH = { least: 8, most: 60, margin: 2 };

/** Text as a workbook must store it: no longer than a cell holds, and with Excel's own escape, `_x000D_`, escaped. */
export function cellText(text: string): string {
  const fitting = text.length > MAX_CELL_LENGTH ? text.slice(0, MAX_CELL_LENGTH - CUT.length) + CUT : text;
  return fitting.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** A width, in characters, for a column of these texts. */
export function widthFor(texts: readonly (string | undefined)[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, text?.length ?? 0), WIDTH.least);
  return Math.min(longest + WIDTH.margin, WIDTH.most);
}

export const contentOf = (cell: SheetCell): string | number | undefined =>
  typeof cell !== 'object' ? cell : 'text' in cell ? cell.text : cell.number;

/** Numbers things in the order in which they first come. */
const numberIn = (known: Map<string, number>, key: string): number =>
  known.get(key) ?? known.set(key, known.size).size - 1;

function sheetHead({ heads = 1, frozenColumns = 0, widths }: Sheet, rows: (readonly SheetCell[])[]): string {
  const columns = Array.from({ length: Math.max(1, ...rows.map(({ length }) => length)) }, (_, at) => {
    // A heading shares its cell with the filter's button, and a number may get separators.
    const texts = rows.map((cells, row) => {
      const content = contentOf(cells[at]) ?? '';
      return row < heads || typeof content === 'number' ? `${content}   ` : content;
    });
    return `<col min="${at + 1}" max="${at + 1}" width="${widths?.[at] ?? widthFor(texts)}" customWidth="1"/>`;
  });
  const active = heads ? `bottom${frozenColumns ? 'Right' : 'Left'}` : 'topRight';
  const pane = `<pane xSplit="${frozenColumns}" ySplit="${heads}" topLeftCell="${columnName(frozenColumns)}${heads + 1}" activePane="${active}" state="frozen"/>`;
  const view = `<sheetView workbookViewId="0">${heads + frozenColumns > 0 ? pane : ''}</sheetView>`;
  return `<worksheet ${BOOK_NAMESPACES}><sheetViews>${view}</sheetViews>${ROW_HEIGHT}<cols>${columns.join('')}</cols><sheetData>`;
}

/** A sheet, with the targets of its links and the range of its filter, which are known once it is written. */
type Tab = { sheet: Sheet; name: string; targets: Map<string, number>; filter?: string };

/** Adds its texts and styles to those that later parts list. */
function* sheetXml(tab: Tab, strings: Map<string, number>, styles: Styles) {
  const { sheet, targets } = tab;
  const { heads = 1, filter = true, wraps } = sheet;
  const links: string[] = [];
  let [count, width] = [0, 0];
  function cellXml(cell: SheetCell, column: number): string {
    const content = contentOf(cell) ?? '';
    const own: CellStyle & { link?: string | undefined } = typeof cell === 'object' ? cell : {};
    if (content === '' && typeof cell !== 'object') return '';
    const address = columnName(column) + count;
    const link = links.length < MOST_LINKS && own.link;
    if (link) links.push(`<hyperlink ref="${address}" r:id="rId${numberIn(targets, link) + 1}"/>`);
    const isNumber = Number.isFinite(content);
    const { format = isNumber ? 'General' : '@', bold = count <= heads, fill, indent, wrap = wraps } = own;
    const start = `<c r="${address}" s="${styles.numberOf({ format, bold, fill, indent, wrap }, Boolean(link))}"`;
    if (content === '' && fill) return `${start}/>`;
    return isNumber ? `${start}><v>${content}</v></c>` : `${start} t="s"><v>${numberIn(strings, `${content}`)}</v></c>`;
  }
  function rowXml(cells: readonly SheetCell[]): string {
    if (++count > MAX_ROWS) throw new QrtError('too-large', `A sheet holds at most ${MAX_ROWS} rows.`);
    width = Math.max(width, cells.length);
    return `<row r="${count}">${cells.map(cellXml).join('')}</row>`;
  }
  const measured: (readonly SheetCell[])[] = [];
  const start = (): string => sheetHead(sheet, measured) + measured.map(rowXml).join('');
  for (const cells of sheet.rows) {
    if (measured.length === MEASURED_ROWS) yield rowXml(cells);
    else if (measured.push(cells) === MEASURED_ROWS) yield start();
  }
  yield `${measured.length < MEASURED_ROWS ? start() : ''}</sheetData>`;
  if (filter && heads > 0 && count > heads && width > 1) {
    tab.filter = `A${heads}:${columnName(width - 1)}${count}`;
    yield `<autoFilter ref="${tab.filter}"/>`;
  }
  yield `${links.length > 0 ? `<hyperlinks>${links.join('')}</hyperlinks>` : ''}</worksheet>`;
}

function* stringsXml(strings: Iterable<string>): Generator<string> {
  yield `<sst ${BOOK_NAMESPACES}>`;
  for (const text of strings) yield `<si><t xml:space="preserve">${escapeXml(cellText(text))}</t></si>`;
  yield '</sst>';
}

/** A workbook whose sheets open with frozen heads, a filter and fitting widths. No sheet is held whole. */
export function toXlsx(sheets: readonly Sheet[]): Uint8Array {
  const [strings, styles] = [new Map<string, number>(), new Styles()];
  const tabs = sheets.map((sheet): Tab => ({ sheet, name: sheet.name, targets: new Map() }));
  function* parts(): Generator<[string, Part]> {
    for (const [at, tab] of tabs.entries()) {
      yield [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(tab, strings, styles)];
      const links = [...tab.targets.keys()].map((target) => ['hyperlink', target] as const);
      if (links.length > 0) yield [`xl/worksheets/_rels/sheet${at + 1}.xml.rels`, [relations(links)]];
    }
    yield ['xl/sharedStrings.xml', stringsXml(strings.keys())];
    for (const [path, xml] of Object.entries(bookParts(tabs, styles))) yield [path, [xml]];
  }
  return zipParts(parts());
}

import { Archive } from './archive.js';
import { attributesOf, badWorkbook, elements, firstElement } from './elements.js';
import { type CellStyle, parseSheet, type Sheet, textOfRuns } from './sheet.js';

export type { Area } from './address.js';
export { isZip } from './archive.js';
export type { Cell, Sheet } from './sheet.js';

export interface SheetEntry {
  name: string;
  /** The sheet's part in the archive. */
  path: string;
  hidden: boolean;
}

export interface Workbook {
  archive: Archive;
  /** The part that lists the sheets. */
  path: string;
  /** The worksheets in the order of their tabs. Chart sheets are left out. */
  sheets: SheetEntry[];
  readSheet(entry: SheetEntry): Sheet;
}

function parseStyles(xml: string): CellStyle[] {
  const diagonals = [...elements(firstElement(xml, 'borders')?.content ?? '', 'border')].map((border) => {
    const { diagonalUp, diagonalDown } = attributesOf(border);
    return [diagonalUp, diagonalDown].some((value) => value === '1' || value === 'true');
  });
  return [...elements(firstElement(xml, 'cellXfs')?.content ?? '', 'xf')].map((format) => ({
    indent: Number(attributesOf(firstElement(format.content, 'alignment')).indent) || 0,
    fill: Number(attributesOf(format).fillId) || 0,
    diagonal: diagonals[Number(attributesOf(format).borderId)] ?? false,
  }));
}

/** Opens an xlsx file. Nothing in it is run or fetched, and a sheet is unpacked only when it is read. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = new Archive(bytes);
  const path = archive.relations('').find(({ type }) => type === 'officeDocument')?.path;
  const list = path?.endsWith('.xml') && firstElement(archive.text(path), 'sheets');
  if (!path || !list) throw badWorkbook('it is a zip file, but no xlsx workbook. Save it as .xlsx');
  const relations = archive.relations(path);
  const partOfType = (wanted: string): string => {
    const part = relations.find(({ type }) => type === wanted)?.path;
    return part && archive.nameOf(part) ? archive.text(part) : '';
  };
  const strings = [...elements(partOfType('sharedStrings'), 'si')].map(({ content }) => textOfRuns(content));
  const styles = parseStyles(partOfType('styles'));
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets = [...elements(list.content, 'sheet')].flatMap((element) => {
    const { name = '', id = '', state = 'visible' } = attributesOf(element);
    const relation = byId.get(id);
    return relation?.type === 'worksheet' ? { name, path: relation.path, hidden: state !== 'visible' } : [];
  });
  return { archive, path, sheets, readSheet: (entry) => parseSheet(archive.text(entry.path), strings, styles) };
}

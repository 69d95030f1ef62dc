import { normaliseCharacters } from '../../formats/decode.js';
import type { Area, Sheet } from '../../formats/xlsx/workbook.js';
import type { FormLine } from '../../model/form.js';

/** A cell with text, and the area that it covers. */
export interface Box extends Area {
  text: string;
  indent: number;
}

const CODE = '[EN]?[CRZ]\\d{4}';
const LONE_CODE = new RegExp(`^${CODE}$`);
/** A key column or Z axis: `Currency "mandatory" (Z0030) *natural key*`. */
const KEY = new RegExp(`^(.*?) ?"(mandatory|optional)" ?\\((${CODE})\\)`);
const HEADING = /^([A-Z]{1,3}(?:\.\d\d){3})(?:\.(\d\d))?(?: ?[-–—] ?(.*))?$/;
/** What the workbook adds for XBRL: metrics, dimensions and their members, and the captions above them. */
const ANNOTATION = /^(?:s2(?:c|md)_|Metrics$|Sheets(?: \(Z\))?$|[XYZ] Axis:|\*[a-z ]+key)/;
const LONGEST = 2000;

export const isCode = ({ text }: Box): boolean => LONE_CODE.test(text);
export const isAnnotation = ({ text }: Box): boolean => ANNOTATION.test(text);

export function keyOf({ text }: Box): { label: string; code: string; kind: FormLine['key'] } | undefined {
  const [, label = '', kind, code] = KEY.exec(text) ?? [];
  return code ? { label, code, kind: kind as FormLine['key'] } : undefined;
}

/** The code of a variant, or of one of its tables, with the title after it. */
export function headingOf({ text }: Box): { variant: string; table?: number; title: string } | undefined {
  const [, variant, table, title = ''] = HEADING.exec(text) ?? [];
  return variant ? { variant, title, ...(table && { table: Number(table) }) } : undefined;
}

export const tidied = (text: string): string => normaliseCharacters(text.slice(0, LONGEST).replace(/\s+/g, ' ')).trim();

/** Row by row. */
export function boxesOf({ cells, merges }: Sheet): Box[] {
  const merged = new Map(merges.map((area) => [`${area.top} ${area.left}`, area]));
  return cells.flatMap(({ row, column, text, indent }) => {
    const area = merged.get(`${row} ${column}`) ?? { top: row, left: column, bottom: row, right: column };
    const words = tidied(text);
    return words ? { ...area, text: words, indent } : [];
  });
}

import { type Position, parseArea } from '../../formats/xlsx/address.js';
import { attributesOf, elements, firstElement } from '../../formats/xlsx/elements.js';
import { openSheet } from '../../formats/xlsx/sheet.js';
import type { SheetEntry, Workbook } from '../../formats/xlsx/workbook.js';
import { type ListValue, MEMBER } from '../../model/form.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { wordingId } from '../../model/wording-id.js';
import { tidied } from './cells.js';

export const LISTS_SHEET = 'Enumerations';

const VALUE = new RegExp(`^(${MEMBER}) \\((.*)\\)$`);
/** Countries, currencies, languages and NACE codes are named by their standards. EIOPA's own codes are `x` and a number. */
const OF_A_STANDARD = /:(?!x\d+$)/;

/** A row of the sheet of lists. It holds values, or the fixed part of a table's data points. */
export interface Choices {
  row: number;
  first: string;
  values: { code: string; label: string }[];
  /** The id of the values: their domain and a hash of their codes, so that it changes when the set does. */
  list: string | undefined;
}

export interface DropDown extends Position {
  choices: Choices;
}

/** Gives a hash in hexadecimal. The caller brings it, since this folder does without Node. */
type Hash = (bytes: Uint8Array) => string;

function choicesOf(row: number, texts: readonly string[], hashOf: Hash): Choices {
  const values = texts.flatMap((text) => {
    const [, code, label = ''] = VALUE.exec(text) ?? [];
    return code ? { code, label: label.trim() } : [];
  });
  const codes = values.map(({ code }) => code).sort();
  const hash = hashOf(new TextEncoder().encode(codes.join(' '))).slice(0, 8);
  return { row, first: texts[0] ?? '', values, list: codes[0]?.replace(/^s2c_(\w+):.*/, `$1-${hash}`) };
}

/** By row. None where the workbook has no such sheet. */
export function readChoices(workbook: Workbook, hashOf: Hash): Map<number, Choices> {
  const entry = workbook.sheets.find(({ name }) => name === LISTS_SHEET);
  if (!entry) return new Map();
  const rows = new Map<number, string[]>();
  let cells = 0;
  workbook.scanSheet(entry, (row, _column, text) => {
    if (!text) return;
    if (++cells > LIMITS.cells) throw beyondLimit('cells', `Sheet ${LISTS_SHEET}`);
    if (!rows.has(row)) rows.set(row, []);
    rows.get(row)?.push(tidied(text));
  });
  return new Map([...rows].map(([row, texts]) => [row, choicesOf(row, texts, hashOf)]));
}

/** The drop-downs of a sheet that point at the sheet of lists, each at the first cell of its area. */
export function dropDownsOf({ archive }: Workbook, { path }: SheetEntry, rows: Map<number, Choices>): DropDown[] {
  if (rows.size === 0) return [];
  return [...elements(openSheet(archive, path).tail, 'dataValidation')].flatMap((element) => {
    const row = new RegExp(`${LISTS_SHEET}'?!\\$?A\\$?(\\d+)`).exec(element.content)?.[1];
    const choices = rows.get(Number(row) - 1);
    // Excel writes the place as an element, LibreOffice as an attribute.
    const areas = firstElement(element.content, 'sqref')?.content ?? attributesOf(element).sqref;
    if (!choices || !areas) return [];
    return areas.split(' ').map((area) => ({ row: parseArea(area).top, column: parseArea(area).left, choices }));
  });
}

/** Each list once, without its words. */
export function listsOf(rows: Iterable<Choices>): Record<string, ListValue[]> {
  const lists: Record<string, ListValue[]> = {};
  for (const { list, values } of rows) {
    if (!list) continue;
    lists[list] ??= values.map(({ code, label }) =>
      OF_A_STANDARD.test(code) ? { code } : { code, wording: wordingId(label) },
    );
  }
  return Object.fromEntries(Object.entries(lists).sort(([a], [b]) => (a < b ? -1 : 1)));
}

import type { Sheet } from '../../formats/xlsx/workbook.js';
import type { ListItem } from '../code-lists/rows.js';
import { blankAt } from '../context.js';
import { boxesOf } from './cells.js';
import { type Choices, LISTS_SHEET } from './lists.js';

export const CIC_SHEET = 'CIC Tables';

function item(list: ListItem['list'], number: string, label: string, row: number): ListItem {
  const source: ListItem['source'] = { lines: [row + 1, row + 1], section: list === 'value' ? LISTS_SHEET : CIC_SHEET };
  return { ...blankAt(source), kind: 'list-item', template: null, label, list, number };
}

/** Each value of the closed lists once, where it first stands. */
export function valueDrafts(rows: readonly Choices[]): ListItem[] {
  const items = new Map<string, ListItem>();
  for (const { row, values } of rows) {
    for (const { code, label } of values) if (!items.has(code)) items.set(code, item('value', code, label, row));
  }
  return [...items.values()];
}

/** A column a category, whose row is marked "Category". Each code is one character, with its name below it. */
export function cicDrafts(sheet: Sheet): ListItem[] {
  const boxes = boxesOf(sheet);
  const byPlace = new Map(boxes.map((box) => [`${box.top} ${box.left}`, box]));
  const categoryRows = new Set(boxes.filter(({ text }) => text === 'Category').map(({ top }) => top));
  const categories = new Map<number, string>();
  const items = boxes.flatMap(({ text, top, bottom, left }) => {
    const name = /^[\dA-Z]$/.test(text) && byPlace.get(`${bottom + 1} ${left}`);
    if (!name) return [];
    if (categoryRows.has(top)) categories.set(left, text);
    if (!categories.has(left)) return [];
    return item('cic', categories.get(left) + (categoryRows.has(top) ? '' : text), name.text, name.top);
  });
  return items.sort((a, b) => (a.number < b.number ? -1 : 1));
}

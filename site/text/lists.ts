import type { Element, ElementContent, Text } from 'hast';
import type { Option } from '../../src/model/entry.js';
import { h } from '../html/h.js';

/** A list item that keeps its printed marker: `a)`, `(iv)`, `2.`, `1 –`. */
const MARKER = /^(\(?(\d{1,3}|[a-z]|[ivx]{2,5})[).]|\d{1,3} ?[-–—])\s/;
const AFTER_CODE = /^[\s).:\-–—]+/;

const wordsOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(wordsOf).join('') : node.type === 'text' ? node.value : '';

const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');

function firstText(node: ElementContent): Text | undefined {
  if (node.type === 'text') return node.value.trim() ? node : undefined;
  return node.type === 'element' ? node.children.map(firstText).find(Boolean) : undefined;
}

function optionOf(item: Element, options: readonly Option[]): Option | undefined {
  const printed = letters(wordsOf(item));
  const opening = firstText(item)?.value.replace('(', '').trimStart() ?? '';
  return options.find(({ code, label }) => opening.startsWith(code) && printed.startsWith(letters(code + label)));
}

/** The item's own words fill the row, so that what the act adds to an option stays with it. */
function optionRow(item: Element, { code }: Option): Element {
  const opening = firstText(item);
  if (code && opening)
    opening.value = opening.value.slice(opening.value.indexOf(code) + code.length).replace(AFTER_CODE, '');
  return h('tr', [code ? h('th', { scope: 'row' }, code) : undefined, h('td', item.children)]);
}

/** A closed list as a table. In any other list, the items that print their markers get no bullet. */
export function setList(list: Element, options: readonly Option[]): Element {
  if (list.tagName !== 'ul') return list;
  const items = list.children.filter((child) => child.type === 'element');
  const matches = items.map((item) => optionOf(item, options));
  if (matches.every(Boolean))
    return h('table.options', h('tbody', ...items.map((item, at) => optionRow(item, matches[at] as Option))));
  for (const item of items) if (MARKER.test(wordsOf(item).trimStart())) item.properties.className = ['marked'];
  return list;
}

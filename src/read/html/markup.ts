import { AXIS_CODE } from '../../model/codes.js';
import {
  attributeOf,
  type Child,
  childElements,
  classesOf,
  type Element,
  isElement,
  isText,
  type Parent,
} from './tree.js';

// What EUR-Lex's three markups mean: the older Official Journal, today's, and the consolidated texts.

const HEADING =
  /^(?:doc-ti|s?ti-(?:art|tbl|grseq|section|annotation).*|s?title-(?:annex|article|gr-seq|doc-f|div|table).*)$/;
const FURNITURE: [RegExp, string][] = [
  [/^hd-(?:date|lg|ti|oj|coll|uniq|series)$/, 'page-header'],
  [
    /^(?:reference|disclaimer|hd-modifiers|hd-toc-\d|toc-\d|title-fam-member.*|title-doc-oj-reference)$/,
    'editorial-note',
  ],
  [/^(?:arrow|modref)$/, 'change-mark'],
];
/** The ids of the act's text inside a whole page, as a browser saves it. */
const TEXT_IDS = ['docHtml', 'document1', 'TexteOnly'];
const UNSEEN = new Set('head script style template noscript nav svg iframe object select button textarea'.split(' '));
const INLINE = new Set(
  'a abbr b bdi big cite code del em font i ins label mark nobr q s small span strong sub sup time tt u var'.split(' '),
);
const MARKER = /^(?:[‘„“«'"]? ?\(?(?:[\d.]{1,9}[a-z]{0,3}|\p{L}{1,2}|[ivxlIVXL]{1,7})[.)°]|\d{1,3}|[‘„“«]?[-–—•]|)$/u;
const CODE_CELL = new RegExp(`^\\W?${AXIS_CODE}`);

export const isUnseen = ({ tagName }: Element): boolean => UNSEEN.has(tagName);
export const isInline = ({ tagName }: Element): boolean => INLINE.has(tagName);

export const isHeading = (element: Element): boolean =>
  /^h[1-6]$/.test(element.tagName) || classesOf(element).some((name) => HEADING.test(name));

export const furnitureKind = (element: Element): string | undefined =>
  FURNITURE.find(([pattern]) => classesOf(element).some((name) => pattern.test(name)))?.[1];

export function textOf(node: Child): string {
  if (isText(node)) return node.value;
  return isElement(node) && !isUnseen(node) ? node.childNodes.map(textOf).join('') : '';
}

/** The part of a page that is the act, without the site around it. */
export function actIn(node: Parent): Element | undefined {
  if (isElement(node) && TEXT_IDS.includes(attributeOf(node, 'id') ?? '')) return node;
  for (const child of childElements(node)) {
    const found = actIn(child);
    if (found) return found;
  }
  return undefined;
}

export const rowsOf = (table: Element): Element[] =>
  childElements(table).flatMap((part) => childElements(part).filter(({ tagName }) => tagName === 'tr'));

/** Whether a table only positions its text: a numbered point, a dash, the journal's masthead. */
export function isLayoutTable(table: Element): boolean {
  if (classesOf(table).includes('table') || Number(attributeOf(table, 'border')) > 0) return false;
  const rows = rowsOf(table).map(childElements);
  const holdsFurniture = (cell: Element): boolean => childElements(cell).some(furnitureKind);
  if (rows[0]?.some(holdsFurniture) && rows[0].length > 1) return true;
  const isBorderless = attributeOf(table, 'border') === '0';
  return rows.every((cells) => {
    const texts = cells.map((cell) => textOf(cell).trim());
    if (CODE_CELL.test(texts[0] ?? '') || texts.some((text) => text.length < 8 && CODE_CELL.test(text))) return false;
    return isBorderless
      ? rows.length === 1 || MARKER.test(texts[0] ?? '')
      : texts.length === 2 && MARKER.test(texts[0] ?? '');
  });
}

/** The cells of a layout row as a point: what stands before the last cell is its marker. */
export function pointInRow(row: Element): { marker: Element[]; content: Element[] } | undefined {
  const cells = childElements(row);
  const isPoint = cells.length > 1 && !cells.some((cell) => childElements(cell).some(furnitureKind));
  return isPoint ? { marker: cells.slice(0, -1), content: cells.slice(-1) } : undefined;
}

/** A point of a consolidated text: a grid of two columns. */
export function pointInGrid(element: Element): { marker: Element[]; content: Element[] } | undefined {
  const [marker, ...content] = classesOf(element).includes('grid-list') ? childElements(element) : [];
  return marker && { marker: [marker], content };
}

/** The number of an article's paragraph, which a consolidated text sets apart from the words. */
export const isParagraphNumber = (element: Element): boolean => classesOf(element).includes('no-parag');

/** Older consolidated texts nest their points by a hanging indent. */
export const hangs = (element: Element): boolean => /text-indent: ?-/.test(attributeOf(element, 'style') ?? '');

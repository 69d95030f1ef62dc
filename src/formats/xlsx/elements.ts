// Workbooks are changed by splicing their XML, so this scanner gives exact offsets, which tree parsers lose.
import { QrtError } from '../../model/error.js';
import { memo } from '../../util/memo.js';

export interface Element {
  /** The namespace prefix with its colon, or nothing. */
  prefix: string;
  /** The text of the start tag after its name. */
  attributes: string;
  content: string;
  start: number;
  end: number;
}

const REST_OF_TAG = `([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)>`;
const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /<!\[CDATA\[(.*?)\]\]>|&(?:#x([\da-f]{1,6})|#(\d{1,7})|(\w+));/gis;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NOT_TAGS = Object.entries({ '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' });

export const badWorkbook = (cause: string): QrtError =>
  new QrtError('bad-workbook', `The workbook cannot be read: ${cause}.`);

function endOfOtherMarkup(xml: string, start: number): number {
  const close = NOT_TAGS.find(([open]) => xml.startsWith(open, start))?.[1];
  const end = close ? xml.indexOf(close, start) : -1;
  if (end < 0) throw badWorkbook(`its XML is malformed at ${JSON.stringify(xml.slice(start, start + 30))}`);
  return end;
}

/** Finds the next tag of a name, and any comment or the like that could hide one. */
const searchFor = memo(
  (name) => new RegExp(String.raw`<(?:[!?]|(/?)([\w.-]+:)?${name}(?=[\s/>])(?:${REST_OF_TAG})?)`, 'g'),
);

/** The first element of a name from an offset on, at any depth and with any prefix. */
export function firstElement(xml: string, name: string, from = 0): Element | undefined {
  const search = searchFor(name);
  let open: Element | undefined;
  let depth = 0;
  search.lastIndex = from;
  for (let tag = search.exec(xml); tag; tag = search.exec(xml)) {
    const { index: start, 1: closing, 2: prefix = '', 3: rest } = tag;
    if (rest === undefined) {
      search.lastIndex = endOfOtherMarkup(xml, start);
      continue;
    }
    if (closing && !open) throw badWorkbook(`its XML closes a <${name}> that is not open`);
    const empty = rest.endsWith('/');
    open ??= { prefix, attributes: empty ? rest.slice(0, -1) : rest, content: '', start, end: search.lastIndex };
    if (!empty) depth += closing ? -1 : 1;
    if (depth > 0) continue;
    open.content = xml.slice(open.end, start);
    open.end = search.lastIndex;
    return open;
  }
  if (open) throw badWorkbook(`its XML ends inside a <${name}>`);
  return undefined;
}

/** The outermost elements of one name. */
export function* elements(xml: string, name: string): Generator<Element> {
  for (let element = firstElement(xml, name); element; element = firstElement(xml, name, element.end)) yield element;
}

/** The characters that XML text stands for. */
export function unescapeXml(text: string): string {
  if (!/[&<]/.test(text)) return text;
  return text.replace(REFERENCE, (whole, literal?: string, hex?: string, decimal?: string, name?: string) => {
    if (literal !== undefined || name) return literal ?? NAMED.get(name ?? '') ?? whole;
    const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/** An element's attributes by their names without prefix. */
export function attributesOf(element: Pick<Element, 'attributes'> | undefined): Record<string, string | undefined> {
  const found: Record<string, string> = {};
  const text = element?.attributes ?? '';
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    found[match[1] ?? ''] = unescapeXml(match[2] ?? match[3] ?? '');
  }
  return found;
}

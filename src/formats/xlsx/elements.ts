// Workbooks are changed by splicing their XML, so this scanner gives exact offsets, which tree parsers lose.
import { QrtError } from '../../model/error.js';

export interface Element {
  /** The namespace prefix with its colon, or nothing. */
  prefix: string;
  /** The text of the start tag after its name. */
  attributes: string;
  content: string;
  start: number;
  contentStart: number;
  end: number;
}

const TAG = /<(\/?)([\w.-]+:)?([\w.-]+)(?=[\s/>])([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)>/y;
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

/** The outermost elements of one name, at any depth and with any prefix. */
export function* elements(xml: string, name: string): Generator<Element, undefined> {
  let open: Omit<Element, 'content' | 'end'> | undefined;
  let depth = 0;
  for (let start = xml.indexOf('<'), end = 0; start >= 0; start = xml.indexOf('<', end)) {
    TAG.lastIndex = start;
    const tag = TAG.exec(xml);
    end = tag ? TAG.lastIndex : endOfOtherMarkup(xml, start);
    if (tag?.[3] !== name) continue;
    const [, closing, prefix = '', , rest = ''] = tag;
    const empty = rest.endsWith('/');
    if (!closing) open ??= { prefix, attributes: empty ? rest.slice(0, -1) : rest, start, contentStart: end };
    if (!empty) depth += closing ? -1 : 1;
    if (depth > 0) continue;
    if (!open) throw badWorkbook(`its XML closes a <${name}> that is not open`);
    yield { ...open, content: empty ? '' : xml.slice(open.contentStart, start), end };
    open = undefined;
  }
  if (open) throw badWorkbook(`its XML ends inside a <${name}>`);
}

export const firstElement = (xml: string, name: string): Element | undefined => elements(xml, name).next().value;

/** The characters that XML text stands for. */
export function unescapeXml(text: string): string {
  return text.replace(REFERENCE, (whole, literal?: string, hex?: string, decimal?: string, name?: string) => {
    if (literal !== undefined || name) return literal ?? NAMED.get(name ?? '') ?? whole;
    const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/** An element's attributes by their names without prefix. */
export function attributesOf(element: Pick<Element, 'attributes'> | undefined): Record<string, string | undefined> {
  const found: Record<string, string> = {};
  for (const [, name = '', double, single] of element?.attributes.matchAll(ATTRIBUTE) ?? []) {
    found[name] = unescapeXml(double ?? single ?? '');
  }
  return found;
}

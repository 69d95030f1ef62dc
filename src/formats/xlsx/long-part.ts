// A sheet's XML can be larger than the heap, so its rows are cut apart as bytes and decoded a piece at a time.
import type { OnShare } from '../bytes.js';
import { decodeXml } from './archive.js';
import { badWorkbook, firstElement } from './elements.js';

/** A part that is mostly one long list. */
export interface LongPart {
  /** What stands before and after the list. */
  head: string;
  tail: string;
  /** Of the list's element. */
  prefix: string;
  attributes: string;
  /** The list's content, cut between its items. */
  pieces(onShare?: OnShare): Generator<string>;
}

const PIECE_BYTES = 250_000;
const LONGEST_NAME = 60;
const [OPENING, CLOSING] = [0x3c, 0x3e];

/** The offset of the nearest tag that starts so, searching forwards or backwards; -1 where there is none. */
function findTag(bytes: Uint8Array, slash: '' | '/', name: string, from: number, step: 1 | -1): number {
  const tag = new RegExp(String.raw`^<${slash}(?:[\w.-]+:)?${name}[\s/>]`);
  for (let at = from; at >= 0; at += step) {
    at = step > 0 ? bytes.indexOf(OPENING, at) : bytes.lastIndexOf(OPENING, at);
    if (at < 0 || tag.test(String.fromCharCode(...bytes.subarray(at, at + LONGEST_NAME)))) return at;
  }
  return -1;
}

/** Undefined where the part has no such list. */
export function openLongPart(bytes: Uint8Array, path: string, list: string, item: string): LongPart | undefined {
  const text = (from: number, to?: number): string => decodeXml(bytes.subarray(from, to), path);
  const start = findTag(bytes, '', list, 0, 1);
  // Decoding and searching say why, if the part is in another encoding or is cut off.
  if (start < 0) return void firstElement(text(0), list);
  const first = bytes.indexOf(CLOSING, start) + 1;
  const isEmpty = text(start, first).endsWith('/>');
  const last = isEmpty ? first : findTag(bytes, '/', list, bytes.length - 1, -1);
  const end = isEmpty ? first : bytes.indexOf(CLOSING, last) + 1;
  if (first === 0 || last < first || end === 0) throw badWorkbook(`its XML ends inside a <${list}>`);
  const shell = text(0, first) + text(last, end);
  const element = firstElement(shell, list);
  if (!element) return undefined;
  const content = bytes.subarray(first, last);
  return {
    head: shell.slice(0, element.start),
    tail: text(end),
    prefix: element.prefix,
    attributes: element.attributes,
    *pieces(onShare) {
      for (let from = 0; from < content.length; ) {
        const next = findTag(content, '', item, from + PIECE_BYTES, 1);
        const to = next < 0 ? content.length : next;
        yield text(first + from, first + to);
        onShare?.(to / content.length);
        from = to;
      }
    },
  };
}

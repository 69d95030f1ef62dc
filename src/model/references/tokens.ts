// The pieces of references in a text. A typed reference and a pasted text are both put together from these.

import { axisOf } from '../codes.js';
import { latePattern } from './late-pattern.js';
import { codeAt, matchAt, sticky, type TemplateParts, templateAt } from './spellings.js';
import { anyWord } from './words.js';

export type Token = { start: number; end: number } & (
  | { type: 'template'; parts: TemplateParts; sure: boolean }
  /** `link` ties it to the code before it, on the same axis. */
  | { type: 'code'; code: string; sure: boolean; link?: 'range' | 'list' }
  /** Part of a validation rule's term that names no cell: `dv: 0`, `rNNN`. */
  | { type: 'aside' }
  /** A table of another reporting framework, where a term has its template. */
  | { type: 'foreign' }
  | { type: 'malformed' | 'counted' }
);

export type CodeToken = Extract<Token, { type: 'code' }>;

/** Tokens further apart than this have nothing to do with each other. */
export const LONGEST_GAP = 48;

const WORD_START = latePattern(String.raw`[\p{L}\d]`, 'gu');
const REST_OF_WORD = latePattern(String.raw`[\p{L}\d]+`, 'uy');
const WILDCARD = sticky(String.raw`(?:[rcsz](?:: ?[rcz]?)?(?:n{3,4}|\*)|s00\d\d?|z: ?Z0001)(?![\p{L}\d])`);
const XBRL_NAME = sticky(String.raw`(?:context|unit)Ref="[^"]{0,80}"|s2(?:md|c|hd)_(?!t[A-Z]{1,3}[._]\d)[\w:-]{1,40}`);
const OTHER_KEY = sticky('(?:dv|seq|id|fv?|m|d|filter|default|interval) ?:');
const FOREIGN_TABLE = sticky(String.raw`(?<=\{ ?)(?:t: ?)?[A-Z][\w. ]{1,20}(?=, ?[rc](?:: ?[rc])?\d)`);
const MALFORMED = sticky(String.raw`[EN]?[CR](?:0\d{4}|(?=\d{0,3}O)(?=O{0,2}\d)[O\d]{4})(?![\p{L}\d])`);
const NUMBER = sticky(String.raw`\d{2,4}(?![\p{L}\d%]|\.\d)(?!-\d\d-\d)`);
const RANGE_GAP = latePattern(String.raw`^\s*(?:-|\.{2,3}|${anyWord('to')})\s*$`, 'iu');
const LIST_GAP = latePattern(`^ ?(?:[,;/&]|,? ?${anyWord('and')}) ?$`, 'iu');

/** Where the value of a key ends: at a comma or closing bracket that is not its own. */
function endOfValue(text: string, start: number, inProse: boolean): number {
  let depth = 0;
  let quoted = false;
  for (let place = start; place < text.length; place++) {
    const character = text.charAt(place);
    // A filter may hold terms, and a reader wants those named too.
    if (character === '\n' || (inProse && text.startsWith('{t:', place))) return place;
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) ? depth-- === 0 : character === ',' && depth === 0) return place;
  }
  return text.length;
}

/** The 0190 of `r0040-0190` or `r0010;0190`. An amount can stand there too, so it has to look like a code. */
function continuation(text: string, start: number, last: CodeToken, gap: string, inProse: boolean): Token | undefined {
  const digits = matchAt(NUMBER, text, start)?.[0];
  const link = RANGE_GAP().test(gap) ? 'range' : LIST_GAP().test(gap) ? 'list' : undefined;
  if (!digits || !link) return undefined;
  const code = last.code.slice(0, -4) + digits.padStart(4, '0');
  const isNext = code > last.code && digits.endsWith('0') && (digits.length === 4 || !last.sure);
  const isTight = gap === '-' || (gap === ';' && (last.link || /[({]/.test(text.charAt(last.start - 1))));
  const fits = /^0\d{3}/.test(digits) || (isNext && (isTight || /\p{L}/u.test(gap) || (!inProse && link === 'range')));
  return fits ? { type: 'code', code, sure: last.sure, link, start, end: start + digits.length } : undefined;
}

function asideEnd(text: string, start: number, gap: string | undefined, inProse: boolean): number | undefined {
  const follows = gap !== undefined && /^[\s,;()]*$/.test(gap);
  const key = follows && gap.includes(',') && matchAt(OTHER_KEY, text, start);
  if (key) return endOfValue(text, start + key[0].length, inProse);
  const aside = (follows && matchAt(WILDCARD, text, start)) || matchAt(XBRL_NAME, text, start);
  return aside ? start + aside[0].length : undefined;
}

function tokenAt(text: string, start: number, last: Token | undefined, inProse: boolean): Token | undefined {
  const gap = last && start - last.end <= LONGEST_GAP ? text.slice(last.end, start) : undefined;
  const end = asideEnd(text, start, gap, inProse);
  if (end) return { type: 'aside', start, end };
  const template = templateAt(text, start, inProse);
  if (template) return { type: 'template', start, ...template };
  const spelt = codeAt(text, start);
  if (spelt) {
    const { code, sure, end } = spelt;
    if (!code) return { type: 'counted', start, end };
    const isRange = last?.type === 'code' && axisOf(last.code) === axisOf(code) && RANGE_GAP().test(gap ?? '');
    return { type: 'code', code, sure, start, end, ...(isRange && { link: 'range' }) };
  }
  const next = last?.type === 'code' && gap && continuation(text, start, last, gap, inProse);
  if (next) return next;
  const foreign = matchAt(FOREIGN_TABLE, text, start);
  const other = foreign ?? matchAt(MALFORMED, text, start);
  return other ? { type: foreign ? 'foreign' : 'malformed', start, end: start + other[0].length } : undefined;
}

/** `inProse`: the text is not known to be a reference, so numbers and dates may stand beside its codes. */
export function tokensOf(text: string, inProse: boolean): Token[] {
  const tokens: Token[] = [];
  let place = 0;
  for (let word = matchAt(WORD_START, text, 0); word; word = matchAt(WORD_START, text, place)) {
    const token = tokenAt(text, word.index, tokens.at(-1), inProse);
    if (token) tokens.push(token);
    place = token?.end ?? word.index + (matchAt(REST_OF_WORD, text, word.index)?.[0].length ?? 1);
  }
  return tokens;
}

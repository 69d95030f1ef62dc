// How one template or one code is spelt. Every pattern is tried at one place and is bounded, which keeps a scan linear.

import { familyOf, TEMPLATE_PREFIX } from '../template.js';
import { latePattern } from './late-pattern.js';
import { AFTER_NUMBER, AFTER_NUMBER_UNCAPTURED, anyWord } from './words.js';

export interface TemplateParts {
  /** The template whose instructions apply: `S.02.01`, also for `SR.02.01.01`. */
  template: string;
  variant?: string;
  /** The fifth part of a code such as `S.02.01.02.01`. */
  table?: number;
}

/** What is not `sure` could as well be something else, such as "S. 2.1" or "C4", and needs its neighbours' support. */
export type Spelt<Value> = Value & { end: number; sure: boolean };

export const sticky = (pattern: string): (() => RegExp) => latePattern(pattern, 'iuy');

export function matchAt(late: () => RegExp, text: string, place: number): RegExpExecArray | null {
  const pattern = late();
  pattern.lastIndex = place;
  return pattern.exec(text);
}

/** EIOPA's key `t:`, the `t` of an XBRL table's id, or a glued "QRT" or "tbl". */
const TEMPLATE_LEAD = String.raw`(?:t ?[:=] {0,3}|(?:s2md_)?t(?=${TEMPLATE_PREFIX}[._]\d)|(?:qrt|tbl|tab|table)_?(?=S))?`;
const NO_DATE = String.raw`(?![ _-](?:\d\d[./-]\d\d[./-])?20[1-3]\d| \d\d${AFTER_NUMBER_UNCAPTURED})`;
const PAIR = String.raw`[._ -]{0,2}(\d\d)`;
const LATER_PAIR = String.raw`(?:${NO_DATE}(?:[._-] ?| ?)(\d\d))?`;
const ANY_PREFIX = String.raw`${TEMPLATE_PREFIX}|[A-Z]{2,3}(?=\.\d\d\.\d\d)`;
/** The Italian of "0030 e 0040". */
const NO_CONJUNCTION = String.raw`(?!e \d{3}0(?!\d))`;
const LOOSE_TEMPLATE = sticky(
  String.raw`${NO_CONJUNCTION}${TEMPLATE_LEAD}(?:(${TEMPLATE_PREFIX})${PAIR}${PAIR}${LATER_PAIR}${LATER_PAIR}|(${ANY_PREFIX}|QRT(?=[ _]\d\d\.\d\d))[._ ]{0,2}(\d\d?)\.(\d\d?)(?:\.(\d\d?))?(?:\.(\d\d?))?)(?!\d)`,
);
/** One separator throughout, so that a number after a template is not taken for its variant. */
const EVEN_TEMPLATE = sticky(
  String.raw`${TEMPLATE_LEAD}(${ANY_PREFIX})[._ -]?(\d\d)([._ -]?)(\d\d)(?:${NO_DATE}\3(\d\d))?(?:${NO_DATE}\3(\d\d))?(?!\d)`,
);
const DOTTED = latePattern(String.raw`\p{L}\.\d\d\.\d\d`, 'u');
/** Solvency II numbers its templates up to S.52, and none beyond 16 in the second part. */
const LIKELY_TEMPLATE = /^S(?:[RE]|PV)?\.(?!00)[0-5]\d\.(?:0[1-9]|1[0-6])/;

export function templatePartsOf([prefix, ...numbers]: readonly string[]): TemplateParts {
  const [first, second, variant, table] = numbers.map((number) => number.padStart(2, '0'));
  return {
    template: familyOf(`${prefix}.${first}.${second}`),
    ...(variant && { variant: `${prefix}.${first}.${second}.${variant}` }),
    ...(table && { table: Number(table) }),
  };
}

export function templateAt(text: string, place: number, inProse: boolean): Spelt<{ parts: TemplateParts }> | undefined {
  const loose = matchAt(LOOSE_TEMPLATE, text, place);
  if (!loose) return undefined;
  const even = inProse ? matchAt(EVEN_TEMPLATE, text, place) : null;
  const [spelt, letters = '', ...numbers] = (even?.toSpliced(3, 1) ?? loose).filter((part) => part !== undefined);
  const lacksLetter = /^qrt[ _]\d/i.test(spelt ?? '');
  const parts = templatePartsOf([lacksLetter ? 'S' : letters.toUpperCase(), ...numbers]);
  const isEven = even !== null || lacksLetter;
  const sure = isEven && (DOTTED().test(spelt ?? '') || LIKELY_TEMPLATE.test(parts.template));
  return { parts, sure, end: place + (spelt?.length ?? 0) };
}

const CODE_END = String.raw`(?!\d)(?=x?[EN]?[CRZ]\d|\P{L}|$)(?:x(?=[EN]?[CRZ]\d))?`;
const AXIS_WORD = `(?:(${anyWord('row')})|${anyWord('column')})`;
const AFTER_WORD = `["']?[ .:=#_]{0,3}(?:(?:no|nr|n)[.°]? ?)?["']?`;
const CODE = sticky(
  String.raw`(?:(?:${anyWord('row', 'column')})${AFTER_WORD}|[rcz] ?[:=] {0,3})?(?:([EN]?[CRZ])(\d{1,4})|([CRZ]) (\d{2,4})|([EN]?[CRZ]) ?[ :=._-] ?(\d{4}))${CODE_END}`,
);
const NUMBER_AFTER_WORD = sticky(String.raw`${AXIS_WORD}${AFTER_WORD}(\d{1,4})(?![\p{L}\d]|\.\d)`);
const NUMBER_BEFORE_WORD = sticky(String.raw`(\d{1,4})${AFTER_NUMBER}`);

function numberBesideWord(text: string, place: number): [spelt: string, letter: string, digits: string] | undefined {
  const after = matchAt(NUMBER_AFTER_WORD, text, place);
  if (after) return [after[0], after[1] ? 'R' : 'C', after[2] ?? ''];
  const before = matchAt(NUMBER_BEFORE_WORD, text, place);
  return before ? [before[0], before[2] ? 'R' : 'C', before[1] ?? ''] : undefined;
}

/** `code` is undefined for "row 3", which may count rows as well as name R0003. */
export function codeAt(text: string, place: number): Spelt<{ code: string | undefined }> | undefined {
  const lettered = matchAt(CODE, text, place);
  const [spelt, letters, digits] = lettered?.filter(Boolean) ?? numberBesideWord(text, place) ?? [];
  if (!spelt || !letters || !digits) return undefined;
  const isPadded = /^0\d\d/.test(digits);
  const isCode = lettered !== null || isPadded || digits.endsWith('0');
  return {
    code: isCode ? letters.toUpperCase() + digits.padStart(4, '0') : undefined,
    sure: isPadded || lettered?.[2]?.length === 4,
    end: place + spelt.length,
  };
}

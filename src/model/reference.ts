import { AXES, type AxisLetter, type CodeGroup, formatSpec } from './codes.js';
import { QrtError } from './error.js';
import { familyOf, TEMPLATE_PREFIX } from './template.js';

/** The template and codes that a text names. Any part may be missing. */
export interface Mentioned {
  /** The template whose instructions apply: `S.02.01`, also for `SR.02.01.01`. */
  template?: string;
  variant?: string;
  /** The fifth part of a code such as `S.02.01.02.01`. */
  table?: number;
  codes: CodeGroup;
}

export interface TemplateReference extends Mentioned {
  type: 'template';
  template: string;
}

export interface NumberReference {
  type: 'cic' | 'article' | 'recital';
  number: string;
}

export type Reference = TemplateReference | NumberReference;

export const MAX_REFERENCE_LENGTH = 200;

const PAIR = String.raw`[._ -]{0,2}(\d{2})`;
const LATER_PAIR = String.raw`(?:(?:[._-] ?| ?)(\d{2}))?`;
const TEMPLATE = new RegExp(
  String.raw`(?<![\p{L}\d])(?:(${TEMPLATE_PREFIX})${PAIR}${PAIR}${LATER_PAIR}${LATER_PAIR}|(${TEMPLATE_PREFIX}|[A-Z]{2,3}(?=\.\d\d\.\d\d))[. ]{0,2}(\d\d?)\.(\d\d?)(?:\.(\d\d?))?(?:\.(\d\d?))?)(?!\d)\.?`,
  'iu',
);
/** EIOPA's taxonomy has codes with a prefix, such as ER0010. Codes may touch: `r0030c0010`. */
const CODE = /(?<!\p{L})(?:([EN]?[CRZ])(\d{1,4})|([CRZ]) (\d{2,4}))(?!\d)(?=[CRZ]\d|\P{L}|$)/giu;
const RANGE_MARK = /^\s*(?:[-‐‑–—−]|\.\.)\s*$/;
const NUMBERED: [NumberReference['type'], RegExp][] = [
  ['cic', /^cic[\s.:#-]*([A-Z]{2}|[0-9A-F]\d?|[A-Z]{2}[0-9A-F]\d)$/i],
  ['article', /^art(?:icle)?[\s.]*(\d{1,3}[a-z]?)$/i],
  ['recital', /^rec(?:ital)?[\s.(]*(\d{1,3})\)?$/i],
];

/** The axis of any code, also one with a prefix. */
export const axisOfCode = (code: string): AxisLetter => code.at(-5) as AxisLetter;

export const hasCodes = ({ codes }: Mentioned): boolean => AXES.some((axis) => codes[axis].length > 0);

function readTemplate(match: RegExpExecArray): Omit<Mentioned, 'codes'> {
  const [letters = '', ...numbers] = match.slice(1).filter((part) => part !== undefined);
  const prefix = letters.toUpperCase();
  const [first, second, variant, table] = numbers.map((number) => number.padStart(2, '0'));
  return {
    template: familyOf(`${prefix}.${first}.${second}`),
    ...(variant && { variant: `${prefix}.${first}.${second}.${variant}` }),
    ...(table && { table: Number(table) }),
  };
}

/** Takes the first template and all codes out of a text, however loosely typed, and gives the rest of it back. */
export function scanReference(typed: string): Mentioned & { rest: string } {
  const normal = typed.normalize('NFKC');
  const template = TEMPLATE.exec(normal);
  const text = template ? normal.replace(TEMPLATE, ' ') : normal;
  const codes: CodeGroup = { C: [], R: [], Z: [] };
  let rest = '';
  let end = 0;
  let lastAxis: AxisLetter | undefined;
  for (const match of text.matchAll(CODE)) {
    const code = `${match[1] ?? match[3]}${(match[2] ?? match[4] ?? '').padStart(4, '0')}`.toUpperCase();
    const axis = axisOfCode(code);
    const between = text.slice(end, match.index);
    const open = axis === lastAxis && RANGE_MARK.test(between) ? codes[axis].at(-1) : undefined;
    if (open) [open.from, open.to] = code < open.from ? [code, open.to] : [open.from, code];
    else codes[axis].push({ from: code, to: code });
    rest += `${between} `;
    end = match.index + match[0].length;
    lastAxis = axis;
  }
  rest = `${rest}${text.slice(end)}`.replace(/\s+/g, ' ').trim();
  return { ...(template && readTemplate(template)), codes, rest: /[\p{L}\d]/u.test(rest) ? rest : '' };
}

const badReference = (cause: string): QrtError =>
  new QrtError('bad-reference', `${cause} Write a reference such as "S.02.01 C0010/R0030", "CIC 48" or "Article 6".`);

/** Reads a reference as people type it: `S.02.01 C0010/R0030`, `s0201 r30`, `{S.02.01.02.01, r0030, c0010}`, `CIC 48`. */
export function parseReference(typed: string): Reference {
  if (typeof typed !== 'string' || typed.trim() === '') throw badReference('The reference is empty.');
  if (typed.length > MAX_REFERENCE_LENGTH) {
    throw badReference(`The reference is longer than ${MAX_REFERENCE_LENGTH} characters.`);
  }
  const text = typed.trim();
  for (const [type, pattern] of NUMBERED) {
    const number = pattern.exec(text)?.[1];
    if (number) return { type, number: type === 'cic' ? number.toUpperCase() : number.toLowerCase() };
  }
  const { rest, template, ...mentioned } = scanReference(text);
  if (!template) throw badReference(`${JSON.stringify(text)} names no template.`);
  if (rest) throw badReference(`${JSON.stringify(rest)} in ${JSON.stringify(text)} is not a row, column or Z code.`);
  return { type: 'template', template, ...mentioned };
}

/** Reads a template or variant alone, as filters take it: `s0201` gives `S.02.01`. */
export function parseTemplate(typed: string): string {
  // Whatever an import can store can be asked for, also with a prefix that we have not met.
  if (/^[A-Z]{1,3}(\.\d{2}){2,3}$/.test(typed)) return typed;
  const found = scanReference(typed.slice(0, MAX_REFERENCE_LENGTH));
  if (found.template && !found.rest && !hasCodes(found)) return found.variant ?? found.template;
  throw new QrtError('bad-template', `${JSON.stringify(typed)} is not a template code such as S.02.01 or S.02.01.02.`);
}

/** The canonical form, which `parseReference` reads back. */
export function formatReference(reference: Reference): string {
  if (reference.type !== 'template') {
    return `${{ cic: 'CIC', article: 'Article', recital: 'Recital' }[reference.type]} ${reference.number}`;
  }
  const table = reference.table === undefined ? '' : `.${String(reference.table).padStart(2, '0')}`;
  return `${reference.variant ?? reference.template}${table} ${formatSpec([reference.codes])}`.trim();
}

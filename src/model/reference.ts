import { formatSpec } from './codes.js';
import { QrtError } from './error.js';
import { latePattern } from './references/late-pattern.js';
import { addCode, hasCodes, type Mentioned, noCodes } from './references/mentioned.js';
import { plainText } from './references/plain-text.js';
import { type TemplateParts, templatePartsOf } from './references/spellings.js';
import { type Token, tokensOf } from './references/tokens.js';
import { FILLER } from './references/words.js';
import { findXbrlCodes } from './references/xbrl-codes.js';

export { hasCodes, type Mentioned };

export interface TemplateReference extends Mentioned {
  type: 'template';
  template: string;
}

export interface NumberReference {
  type: 'cic' | 'article' | 'recital' | 'metric' | 'value';
  /** For a metric or a value, its code: `s2md_met:mi251`, `s2c_PU:x10`. */
  number: string;
}

export type Reference = TemplateReference | NumberReference;

export const isXbrlCode = (reference: Reference): reference is NumberReference & { type: 'metric' | 'value' } =>
  reference.type === 'metric' || reference.type === 'value';

const MAX_REFERENCE_LENGTH = 200;

/** A term of EIOPA's validation rules can hold a long filter. */
export const MAX_TERM_LENGTH = 2000;

/** The canonical spelling of one cell, which programs ask for by the thousand. */
const PLAIN = /^(S[RE]?)\.(\d\d)\.(\d\d)(?:\.(\d\d))?(?:\.(\d\d))?(?: ([CRZ]\d{4})(?:\/([CRZ]\d{4}))?)?$/;
const NUMBERED: [NumberReference['type'], RegExp][] = [
  ['cic', /^cic[\s.:#-]*([A-Z]{2}|[0-9A-F]\d?|[A-Z]{2}[0-9A-F]\d)$/i],
  ['article', /^art(?:icle)?[\s.]*(\d{1,3}[a-z]?)$/i],
  ['recital', /^rec(?:ital)?[\s.(]*(\d{1,3})\)?$/i],
];

const ONLY_FILLER = latePattern(String.raw`^(?:[^\p{L}\d]|${FILLER})*$`, 'iu');
/** Numbers that are plainly no codes. */
const HARMLESS_NUMBERS = [
  // Dates, and years that do not look like a code.
  String.raw`\d\d[./-]\d\d[./-]\d{4}|20[1-3]\d(?:-?\d\d-?\d\d|Q[1-4])|20[1-3][1-9]|(?:Q[1-4]|YE|FY)(?:20\d\d)?`,
  // Versions, and the ids of rules.
  String.raw`v\d[\d.]*|s2\p{L}*|[BTE]V\d[\d_-]*`,
  // "Tier 1", "Article 112", "N-14", and the "(2)" of a copied sheet.
  String.raw`(?<=\p{L}{3}[ _]{1,2})(?:\d(?:[._]\d{1,2}){0,3}|[1-9]\d?[1-9])|N-\d\d?|\(\d\)`,
];
const HARMLESS_NUMBER = latePattern(String.raw`(?<![\p{L}\d])(?:${HARMLESS_NUMBERS.join('|')})(?![\p{L}\d])`, 'giu');
/** A number that may have been meant as a code: `30`, `R00300`, `X0030`. */
const STRAY_NUMBER = latePattern(String.raw`(?<![\p{L}\d])\p{L}{0,2}\d[\p{L}\d.]*`, 'u');

/** A text read as one reference, with the pieces that are no part of it as they were typed. */
interface Scan {
  mentioned: Mentioned;
  others: { typed: string; type: Token['type'] | 'words' }[];
}

/** The template, variant or table, as exactly as it is named. */
export const codeOf = ({ template, variant, table }: TemplateParts): string =>
  `${variant ?? template}${table === undefined ? '' : `.${String(table).padStart(2, '0')}`}`;

function read(typed: string): Scan {
  const { text, placeOf } = plainText(typed);
  const codes = noCodes();
  const others: Scan['others'] = [];
  let parts: TemplateParts | undefined;
  let end = 0;
  const leave = (type: Scan['others'][number]['type'], from: number, to: number): void => {
    others.push({ type, typed: typed.slice(placeOf(from), placeOf(to)) });
  };
  for (const token of tokensOf(text, false)) {
    leave('words', end, token.start);
    end = token.end;
    if (token.type === 'code') addCode(codes, token.code, token.link === 'range');
    else if (token.type === 'template') {
      // An address or a title may repeat the template, more or less exactly.
      if (!parts || codeOf(token.parts).startsWith(codeOf(parts))) parts = token.parts;
      else if (!codeOf(parts).startsWith(codeOf(token.parts))) leave('template', token.start, end);
      if (text[end] === '.') end++;
    } else if (token.type !== 'aside') leave(token.type, token.start, end);
  }
  leave('words', end, text.length);
  return { mentioned: { ...parts, codes }, others };
}

/** Takes the first template and all codes out of a text, however loosely typed, and gives the rest of it back. */
export function scanReference(typed: string): Mentioned & { rest: string } {
  const { mentioned, others } = read(typed);
  const pieces = others.map((other) => other.typed);
  const rest = pieces.join(' ').normalize('NFKC').replace(/\s+/g, ' ').trim();
  const isEmpty = pieces.length > 1 ? ONLY_FILLER().test(rest) : !/[\p{L}\d]/u.test(rest);
  return { ...mentioned, rest: isEmpty ? '' : rest };
}

const badReference = (cause: string): QrtError =>
  new QrtError('bad-reference', `${cause} Write a reference such as "S.02.01 C0010/R0030", "CIC 48" or "Article 6".`);

/** As typed, but for what would act on a terminal. */
const quoted = (text: string): string => `"${text.replace(/\p{Cc}/gu, ' ')}"`;

function refuseDoubts(text: string, { others }: Scan): void {
  for (const { type, typed } of others) {
    if (type === 'template') throw badReference(`${quoted(text)} names a second template, ${quoted(typed)}.`);
    const stray = type === 'words' ? STRAY_NUMBER().exec(typed.replace(HARMLESS_NUMBER(), ' '))?.[0] : typed;
    if (stray) throw badReference(`${quoted(stray)} in ${quoted(text)} is not a row, column or Z code.`);
  }
}

function plainReference(typed: string): TemplateReference | undefined {
  const match = PLAIN.exec(typed);
  if (!match) return undefined;
  const codes = noCodes();
  for (const code of match.slice(6)) if (code) addCode(codes, code, false);
  return { type: 'template', ...templatePartsOf(match.slice(1, 6).filter(Boolean)), codes };
}

/**
 * Reads a reference as people type it: `S.02.01 C0010/R0030`, `s0201 r30`, `{t: S.02.01.02.01, r: R0030}`, `CIC 48`.
 * Words around it are passed over. A second template, or a number that may be a mistyped code, is refused.
 */
export function parseReference(typed: string): Reference {
  if (typeof typed !== 'string' || typed.trim() === '') throw badReference('The reference is empty.');
  const plain = plainReference(typed);
  if (plain) return plain;
  const text = typed.trim();
  const limit = /^[{(] ?t ?:/.test(text) ? MAX_TERM_LENGTH : MAX_REFERENCE_LENGTH;
  if (typed.length > limit) throw badReference(`The reference is longer than ${limit} characters.`);
  for (const [type, pattern] of NUMBERED) {
    const number = pattern.exec(text)?.[1];
    if (number) return { type, number: type === 'cic' ? number.toUpperCase() : number.toLowerCase() };
  }
  const scan = read(text);
  const { template, ...mentioned } = scan.mentioned;
  if (!template) {
    const [code, second] = findXbrlCodes(text);
    if (!code) throw badReference(`${quoted(text)} names no template.`);
    if (second) throw badReference(`${quoted(text)} names a second code, ${quoted(second.number)}.`);
    return { type: code.type, number: code.number };
  }
  refuseDoubts(text, scan);
  return { type: 'template', template, ...mentioned };
}

function readTemplate(typed: string): TemplateParts {
  const found = scanReference(typed.slice(0, MAX_REFERENCE_LENGTH));
  if (found.template && !found.rest && !hasCodes(found)) return { ...found, template: found.template };
  throw new QrtError('bad-template', `${JSON.stringify(typed)} is not a template code such as S.02.01 or S.02.01.02.`);
}

/** Reads a template or variant alone, as filters take it: `s0201` gives `S.02.01`. */
export function parseTemplate(typed: string): string {
  // Whatever an import can store can be asked for, also with a prefix that we have not met.
  if (/^[A-Z]{1,3}(\.\d{2}){2,3}$/.test(typed)) return typed;
  const { template, variant } = readTemplate(typed);
  return variant ?? template;
}

/** The same where a table counts too, as it does in naming a code. */
export const parseTemplateOrTable = (typed: string): string => codeOf(readTemplate(typed));

/** The canonical form, which `parseReference` reads back. */
export function formatReference(reference: Reference): string {
  if (reference.type !== 'template') {
    return (
      { cic: 'CIC ', article: 'Article ', recital: 'Recital ', metric: '', value: '' }[reference.type] +
      reference.number
    );
  }
  return `${codeOf(reference)} ${formatSpec([reference.codes])}`.trim();
}

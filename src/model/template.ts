import type { Scope } from './entry.js';
import { latePattern } from './references/late-pattern.js';

/**
 * The prefixes of template codes, as a pattern to build on: Solvency II and its special purpose vehicles, the ECB's
 * add-ons (SE, E), the taxonomy's technical table, the UK's returns (IR) and those of pension funds (PF, EP).
 */
export const TEMPLATE_PREFIX = '(?:SPV|S[RE]?|EP?|T|IRR?|PFE?)';

/** A template code as the acts print it, a final dot included. Stray spaces are allowed after a known prefix only. */
const PRINTED_TEMPLATE = latePattern(
  String.raw`(?<![\p{L}\d])(${TEMPLATE_PREFIX}|(?<!\.)[A-Z]{2,3}(?=\.\d\d\.\d\d))\. ?(\d{2})\. ?(\d{2})(?:\.(\d{2}))?(?:\.(\d{2}))?(?!\d)\.?`,
  'gu',
);

export interface TemplateMention {
  /** Canonical, with as many parts as were printed: `S.02.01`, `SR.02.01.01`, `S.02.01.02.01`. */
  code: string;
  parts: number;
  start: number;
  end: number;
}

export function findTemplates(text: string): TemplateMention[] {
  return [...text.matchAll(PRINTED_TEMPLATE())].map((match) => {
    const parts = match.slice(1).filter((part) => part !== undefined);
    return { code: parts.join('.'), parts: parts.length, start: match.index, end: match.index + match[0].length };
  });
}

/** Undefined where the code has fewer. It splits nothing, since every look-up comes here many times. */
function firstParts(code: string, count: number): string | undefined {
  let dot = -1;
  for (let part = 1; part <= count; part++) {
    dot = code.indexOf('.', dot + 1);
    if (dot < 0) return part === count ? code : undefined;
  }
  return code.slice(0, dot);
}

/** The template whose instructions cover a code: `SR.02.01.01` gives `S.02.01`. */
export function familyOf(template: string): string {
  const family = firstParts(template, 3) ?? template;
  return family.startsWith('SR.') || family.startsWith('IRR.') ? family.replace('R.', '.') : family;
}

/** The variant in a code, if it names one: `S.02.01.02.01` gives `S.02.01.02`. */
export function variantOf(template: string): string | undefined {
  return firstParts(template, 4);
}

/** By the last part of a variant's code. Any other variant is laid out for single undertakings. */
const SCOPE_BY_NUMBER: Record<string, Scope> = {
  '04': 'group',
  '05': 'group',
  '06': 'group',
  '22': 'group',
  '07': 'branch',
  '08': 'branch',
  '09': 'branch',
};

/** The variants that groups file in place of an annual, quarterly, opening or public one. */
const GROUP_TWINS: Record<string, string[]> = {
  '01': ['04', '22'],
  '02': ['05', '04'],
  '03': ['06', '04'],
  '21': ['22'],
};

const numberOf = (variant: string): string => variant.split('.')[3] ?? '';

/** The scope that a variant is laid out for. Groups also file some variants of single undertakings as they are. */
export const layoutScopeOf = (variant: string): Scope => SCOPE_BY_NUMBER[numberOf(variant)] ?? 'solo';

export const isGroupVariant = (variant: string): boolean => layoutScopeOf(variant) === 'group';

/**
 * The one scope that files a variant, where that is certain: solo only where a twin for groups stands beside it.
 * `printed` has, for each text that prints the variant, all that text's variants of the template.
 */
export function soleScopeOf(variant: string, printed: readonly (readonly string[])[]): Scope | undefined {
  const scope = layoutScopeOf(variant);
  if (scope !== 'solo') return scope;
  const twins = (GROUP_TWINS[numberOf(variant)] ?? []).map((twin) => variant.slice(0, -2) + twin);
  const isTwinned = printed.every((variants) => twins.some((twin) => variants.includes(twin)));
  return printed.length > 0 && isTwinned ? scope : undefined;
}

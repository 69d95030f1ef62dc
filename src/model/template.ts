/** A template code as the acts print it, stray spaces and a final dot included. */
export const PRINTED_TEMPLATE =
  /(?<![\p{L}\d])(SPV|SR|SE|S|E)\. ?(\d{2})\. ?(\d{2})(?:\.(\d{2}))?(?:\.(\d{2}))?(?!\d)\.?/gu;

export interface TemplateMention {
  /** Canonical, with as many parts as were printed: `S.02.01`, `SR.02.01.01`, `S.02.01.02.01`. */
  code: string;
  parts: number;
  start: number;
  end: number;
}

export function findTemplates(text: string): TemplateMention[] {
  return [...text.matchAll(PRINTED_TEMPLATE)].map((match) => {
    const parts = match.slice(1).filter((part) => part !== undefined);
    return { code: parts.join('.'), parts: parts.length, start: match.index, end: match.index + match[0].length };
  });
}

/** The template whose instructions cover a code: `SR.02.01.01` gives `S.02.01`. */
export function familyOf(template: string): string {
  return template.split('.').slice(0, 3).join('.').replace(/^SR\./, 'S.');
}

/** The variant in a code, if it names one: `S.02.01.02.01` gives `S.02.01.02`. */
export function variantOf(template: string): string | undefined {
  const parts = template.split('.');
  return parts.length >= 4 ? parts.slice(0, 4).join('.') : undefined;
}

/** Whether a variant is laid out for groups. Groups also file some variants of single undertakings as they are. */
export const isGroupVariant = (variant: string): boolean => /^[^.]+\.\d\d\.\d\d\.(?:0[456]|22)/.test(variant);

// Codes as the extractors meet them in a text.
import {
  AXIS_NAMES,
  axisOf,
  type CodeSpec,
  formatSpec,
  isRange,
  partsOf,
  resolveSpec,
  spansOf,
} from '../model/codes.js';
import type { Draft } from '../model/entry.js';
import { familyOf, findTemplates } from '../model/template.js';
import type { Blank } from './context.js';

/** The template that a text begins with, and the words after it. */
export function openingTemplate(text: string): { code: string; parts: number; rest: string } | undefined {
  const [mention] = findTemplates(text);
  return mention?.start === 0 ? { ...mention, rest: text.slice(mention.end) } : undefined;
}

/** What lies inside a range is settled later, when the grids are known. */
export const codesAndRange = (spec: CodeSpec): { codes: string[]; range?: string } => ({
  codes: resolveSpec(spec, () => []),
  ...(spansOf(spec).some(isRange) && { range: formatSpec(spec) }),
});

/** The entry of a row, column or Z code. `path` holds the headings above its label, outermost first, and then the label. */
export const axisDraft = (blank: Blank, code: string, path: readonly string[], table = 1): Draft => ({
  ...blank,
  kind: 'axis',
  codes: [code],
  label: path.at(-1) ?? '',
  ...(path.length > 1 && { parents: path.slice(0, -1) }),
  axis: AXIS_NAMES[axisOf(code)],
  table,
});

/** The template whose instructions cover an entry. */
export const templateOf = ({ template }: Draft): string => familyOf(template ?? '');

/** The rows, columns and Z codes in the cells of some entries. */
export const codesIn = (entries: readonly Draft[]): Set<string> =>
  new Set(entries.flatMap(({ codes }) => codes.flatMap(partsOf)));

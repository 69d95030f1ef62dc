// The codes of a reference, taken apart for naming.
import { AXES, axisOf, type CodeGroup, isRange, spansOf } from '../../model/codes.js';
import type { TemplateReference } from '../../model/reference.js';

/** The codes that are written out: of a range, its ends. Rows first. */
export const writtenCodes = ({ R, C, Z }: CodeGroup): string[] => [
  ...new Set([...R, ...C, ...Z].flatMap(({ from, to }) => [from, to])),
];

export function narrowedTo(reference: TemplateReference, codes: readonly string[]): TemplateReference {
  const group: CodeGroup = { C: [], R: [], Z: [] };
  for (const code of codes) group[axisOf(code)].push({ from: code, to: code });
  return { ...reference, codes: group };
}

export const isOneCell = (codes: CodeGroup): boolean =>
  AXES.every((axis) => codes[axis].length <= 1) && !spansOf([codes]).some(isRange);

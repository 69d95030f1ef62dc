// The codes of a reference, taken apart for naming.
import { axisOf, type CodeGroup, isRange, type Span } from '../../model/codes.js';
import type { TemplateReference } from '../../model/reference.js';

/** The codes that are written out: of a range, its ends. Rows first. */
export function writtenCodes({ R, C, Z }: CodeGroup): string[] {
  const codes = new Set<string>();
  for (const { from, to } of [...R, ...C, ...Z]) codes.add(from).add(to);
  return [...codes];
}

export function narrowedTo(reference: TemplateReference, codes: readonly string[]): TemplateReference {
  const group: CodeGroup = { C: [], R: [], Z: [] };
  for (const code of codes) group[axisOf(code)].push({ from: code, to: code });
  return { ...reference, codes: group };
}

const isAtMostOneCode = ([first, second]: Span[]): boolean => !first || !(second || isRange(first));

export const isOneCell = ({ C, R, Z }: CodeGroup): boolean => [C, R, Z].every(isAtMostOneCode);

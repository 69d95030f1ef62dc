import { AXES, axisOf, type CodeGroup, compareCodes } from '../codes.js';
import type { TemplateParts } from './spellings.js';

/** The template and codes that a text names. Any part may be missing. */
export interface Mentioned extends Partial<TemplateParts> {
  codes: CodeGroup;
}

export const noCodes = (): CodeGroup => ({ C: [], R: [], Z: [] });

export const hasCodes = ({ codes }: Mentioned): boolean => AXES.some((axis) => codes[axis].length > 0);

/** Adds a code to its axis, or makes it the other end of the last one there. */
export function addCode(codes: CodeGroup, code: string, endsRange: boolean): void {
  const spans = codes[axisOf(code)];
  const open = endsRange ? spans.at(-1) : undefined;
  if (open) [open.from, open.to] = compareCodes(code, open.from) < 0 ? [code, open.to] : [open.from, code];
  else spans.push({ from: code, to: code });
}

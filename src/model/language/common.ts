import { z } from 'zod';

export const words = z.array(z.string()).default([]);

const TEMPLATE = String.raw`[A-Z]{1,3}(?:\. ?\d\d){2,3}\.?`;
const TEMPLATES = String.raw`${TEMPLATE}(?:(?:, | ?[–—-] ?|,? \p{L}{1,4} )${TEMPLATE})*`;

/** Regular expressions, matched without regard to case. `{templates}` stands for a list or range of template codes. */
export const patterns = z
  .array(z.string())
  .default([])
  .transform((sources) => sources.map((source) => new RegExp(source.replaceAll('{templates}', TEMPLATES), 'iu')));

export const matchesAny = (candidates: readonly RegExp[], text: string): boolean =>
  candidates.some((pattern) => pattern.test(text));

import { z } from 'zod';

export const words = z.array(z.string()).default([]);

/** Regular expressions, matched without regard to case. */
export const patterns = z
  .array(z.string())
  .default([])
  .transform((sources) => sources.map((source) => new RegExp(source, 'iu')));

export const matchesAny = (candidates: readonly RegExp[], text: string): boolean =>
  candidates.some((pattern) => pattern.test(text));

import { z } from 'zod';

const paradigmSchema = z.strictObject({
  /** A regular expression for the end of a word in dictionary form. Case counts. */
  end: z.string(),
  /** What may stand in the place of that end; `$1` is its first group. */
  stems: z.array(z.string()).default(['']),
  /** The paradigm's own endings, or else the language's. */
  endings: z.array(z.string()).optional(),
});

/** How the words of a term inflect. Unlike the endings of search, these never lead from one word to another. */
export const inflectionSchema = z.strictObject({
  endings: z.array(z.string()).default(['']),
  paradigms: z.array(paradigmSchema).default([]),
});

export type InflectionRules = z.infer<typeof inflectionSchema>;

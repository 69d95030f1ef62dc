import { z } from 'zod';
import { langSchema } from './kinds/base.js';
import { amendmentWordsSchema } from './language/amendments.js';
import { articleWordsSchema } from './language/articles.js';
import { patterns, words } from './language/common.js';
import { gridWordsSchema } from './language/grids.js';
import { inflectionSchema } from './language/inflection.js';
import { instructionWordsSchema } from './language/instructions.js';
import { mentionWordsSchema } from './language/mentions.js';
import { referenceWordsSchema } from './language/references.js';
import { searchWordsSchema } from './language/search.js';

/** One file of `languages/`. Every part is optional, so a language without a file is this schema's defaults. */
export const languageSchema = z.strictObject({
  format: z.literal(1).default(1),
  code: langSchema,
  /** Frequent words, by which a text is known to be in this language. */
  commonWords: words,
  /** A line that heads an annex; the first group is its numeral. */
  annex: patterns,
  /** Words in the title of an instruction annex that give its scope. */
  scopes: z.strictObject({ solo: patterns, group: patterns }).prefault({}),
  ranges: z.strictObject({ from: words, to: words, and: words }).optional(),
  hyphens: z
    .strictObject({
      /** Words after a hyphen that stands for a shared ending: "Tier-2- oder Tier-3-Mittel". */
      conjunctions: words,
      /** Words whose hyphen is real although a lower-case letter follows it. */
      keep: patterns,
      /** Whether a hyphen between lower-case letters is a line break unless the text shows otherwise. */
      rare: z.boolean().default(false),
    })
    .prefault({}),
  /** For each opposite that a working name must keep, such as `gross` or `excluding`: the words that say it. */
  polarity: z.record(z.string(), z.string()).default({}),
  instructions: instructionWordsSchema.prefault({}),
  grids: gridWordsSchema.prefault({}),
  articles: articleWordsSchema.prefault({}),
  amendments: amendmentWordsSchema.prefault({}),
  references: referenceWordsSchema.prefault({}),
  mentions: mentionWordsSchema.prefault({}),
  inflection: inflectionSchema.prefault({}),
  search: searchWordsSchema.prefault({}),
});

export type Language = z.infer<typeof languageSchema>;

import { z } from 'zod';
import { words } from './common.js';

const pairs = z.array(z.tuple([z.string().min(1), z.string()])).default([]);

/** Case and accents never count in search, in these lists either. */
export const searchWordsSchema = z.strictObject({
  /** What inflection adds to a stem. Two words match where they differ only in these. */
  endings: words,
  /** Last letters of a stem that alternate in inflection: dividende, dividenžu. */
  stemChanges: pairs,
  /** Words that count only as part of a phrase. Negations do not belong here. */
  stopWords: words,
  /** Words that make a query a question, and then say nothing of its subject: where, enter, row. */
  askingWords: words.optional(),
  /** What people type for a letter that their keyboard lacks, and that letter: `[ue, ü]`. */
  equivalents: pairs,
});

export type SearchWords = z.infer<typeof searchWordsSchema>;

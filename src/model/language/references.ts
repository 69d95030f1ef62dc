import { z } from 'zod';
import { words } from './common.js';

/** The words that people put around codes, as patterns to be matched in any case. */
export const referenceWordsSchema = z.strictObject({
  row: words,
  column: words,
  /** Template, table and cell. */
  noun: words,
  /** Leads from a cell to its template. */
  of: words,
  article: words,
  /** Joins the ends of a range in typed text, beside the acts' own word in `ranges`. */
  to: words,
  /** The number may stand before `row` and `column`, as in the Latvian "0030. rinda". */
  numberFirst: z.boolean().default(false),
});

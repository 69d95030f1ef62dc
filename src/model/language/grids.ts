import { z } from 'zod';
import { patterns, words } from './common.js';

export const gridWordsSchema = z.strictObject({
  /** What stands in brackets where a table goes on in the next band, in lower case. `cont` is always known. */
  continued: words,
  /** Whole words for first, second, third and so on. Instructions spell out what grids print as a digit. */
  ordinals: patterns,
});

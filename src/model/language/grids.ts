import { z } from 'zod';
import { words } from './common.js';

export const gridWordsSchema = z.strictObject({
  /** What stands in brackets where a table goes on in the next band, in lower case. `cont` is always known. */
  continued: words,
});

import { z } from 'zod';
import { langSchema } from './kinds/base.js';
import { WORDING_ID } from './wording-id.js';

const workingNameSchema = z
  .object({
    wording: z.string().regex(WORDING_ID).describe("The id that the forms have for EIOPA's wording"),
    at: z
      .string()
      .describe('One place with that wording: a variant, a table, "TABLE CODE", "TABLE above CODE" or a list value'),
    unborrowed: z
      .array(langSchema)
      .optional()
      .describe('The languages in which a label printed for one such line would mislead at another'),
  })
  .catchall(z.string().min(1).describe('The name, under the code of its language'));

export const workingNamesFileSchema = z
  .strictObject({ format: z.literal(1), names: z.array(workingNameSchema) })
  .describe('Unofficial names for the wordings of the forms');

/** Our names for one of EIOPA's wordings. */
export interface WorkingName {
  wording: string;
  at: string;
  unborrowed: string[];
  /** By language. */
  names: Record<string, string>;
}

import { z } from 'zod';
import { parseCodes } from './code-grammar.js';
import { TAXONOMY_VERSION } from './form.js';
import { actIdSchema, langSchema, scopeSchema } from './kinds/base.js';

const sideSchema = z
  .strictObject({
    acts: z.array(actIdSchema).min(1).optional(),
    taxonomies: z
      .array(z.string().regex(TAXONOMY_VERSION))
      .min(1)
      .optional()
      .describe('Beside any acts: these taxonomies, their workbooks, and the acts that they put into XBRL'),
    scope: scopeSchema.optional(),
    lang: langSchema.optional(),
    table: z
      .int()
      .positive()
      .optional()
      .describe('Of grid labels, those in this table, where a variant uses a code twice. Without codes, its title'),
  })
  .describe('The texts that share one meaning; a field that is left out does not narrow them');

export const meaningChangeSchema = z.strictObject({
  template: z.string().regex(/^[A-Z]{1,3}\.\d{2}\.\d{2}$/, 'Give a template such as S.05.01, not a variant'),
  codes: z
    .string()
    .refine((codes) => parseCodes(codes) !== undefined, 'Give codes such as "C0010-C0050/R0200; R0200"')
    .optional()
    .describe('Cells for instructions, lone codes for the rows and columns of grids; left out for the title'),
  sides: z.array(sideSchema).min(2).describe('A text belongs to the first side that fits it'),
  affects: z
    .enum(['item', 'definition', 'wording'])
    .describe('item: another thing is reported; definition: only the instructions differ; wording: only the words do'),
  reason: z.string().min(1).describe('In English'),
  translations: z.record(langSchema, z.string().min(1)).optional().describe('The reason in other languages'),
});

export const meaningChangesFileSchema = z.strictObject({
  format: z.literal(1),
  changes: z.array(meaningChangeSchema),
});

/** A code that means one thing in some texts and another in others. */
export type MeaningChange = z.infer<typeof meaningChangeSchema>;

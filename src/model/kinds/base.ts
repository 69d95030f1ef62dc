import { z } from 'zod';
import { WHOLE_LANGUAGE_CODE } from '../language-code.js';
import { SCOPES } from '../scope.js';

export const scopeSchema = z.enum(SCOPES);
export const actIdSchema = z.string().regex(/^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$/);
export const langSchema = z.string().regex(WHOLE_LANGUAGE_CODE);
export const templateSchema = z.string().regex(/^[A-Z]{1,3}(\.\d{2}){2,3}$/);
export const cellSchema = z.string().regex(/^[A-Z]{1,2}\d{4}(\/[A-Z]{1,2}\d{4}){0,2}$/);
const lineSchema = z.int().positive();

export const optionSchema = z.strictObject({
  code: z.string().describe('What is reported; empty where the list prints no codes'),
  label: z.string(),
  under: z.string().optional().describe('The words that open its list, where the entry has several'),
});

export const sourceSchema = z.strictObject({
  lines: z.tuple([lineSchema, lineSchema]).describe('First and last line in the source file, 1-based'),
  pages: z.tuple([lineSchema, lineSchema]).optional().describe('First and last page, where the source is a PDF'),
  annex: z.string().optional().describe('Roman numeral of the annex'),
  section: z.string().optional().describe('The template section, grid, sheet or article that holds the entry'),
  point: z.string().optional().describe('Number of the point, with those of its parents: (2)(f)'),
});

export const changesSchema = z
  .enum(['code', 'meaning', 'words', 'layout'])
  .describe('Readers are always told of a changed code, meaning or word. With layout, codes only move');

export const repairSchema = z.strictObject({
  rule: z.enum(['hyphen', 'spelling', 'correction']),
  printed: z.string().describe('The words as the source has them'),
  repaired: z.string(),
  changes: changesSchema.optional(),
  reason: z.string().optional(),
});

export const flagSchema = z.strictObject({
  type: z.string().describe('Kebab-case kind of doubt or gap, such as label-missing or doubtful-word'),
  detail: z.string().describe('One English sentence for the reader'),
});

/** Fields that every kind of entry has. */
export const baseFields = {
  id: z.string().regex(/^[A-Za-z0-9._-]+$/),
  act: actIdSchema,
  lang: langSchema,
  scope: scopeSchema.nullable(),
  template: templateSchema.nullable(),
  codes: z.array(cellSchema).describe('Column before row, with ranges resolved to codes that exist'),
  label: z.string().describe('Plain text; empty where the source does not settle it'),
  markdown: z.string().describe('The text with its structure: CommonMark with $math$; empty where there is none'),
  parents: z.array(z.string()).optional().describe('The headings above the entry, outermost first'),
  options: z.array(optionSchema).optional().describe('The closed list to choose from'),
  source: sourceSchema,
  printed: z
    .strictObject({ codes: z.string().optional(), label: z.string().optional(), markdown: z.string().optional() })
    .optional()
    .describe('The fields that repairs changed, as they stood before'),
  repairs: z.array(repairSchema).optional(),
  flags: z.array(flagSchema).optional(),
};

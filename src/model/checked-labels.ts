import { z } from 'zod';
import { TAXONOMY_VERSION } from './form.js';
import { actIdSchema, langSchema, templateSchema } from './kinds/base.js';

const readingSchema = z
  .strictObject({
    codes: z.string().describe('The first and last column, row and Z code'),
    count: z.int().positive(),
    digest: z.string().describe('Of the words of the labels, so that other words void the reading'),
  })
  .describe('All labels of the template were read');

const marksSchema = z
  .string()
  .regex(/^\S+=[0-9a-f]{6}( \S+=[0-9a-f]{6})*$/, 'Give marks such as R0010=1a2b3c')
  .describe('Single labels were read: for each its first cell and a digest of its words');

const checkedTextSchema = z.strictObject({
  act: actIdSchema,
  lang: langSchema,
  taxonomies: z.array(z.string().regex(TAXONOMY_VERSION)).min(1).describe('Those that its labels were read against'),
  labels: z.record(templateSchema, z.union([readingSchema, marksSchema])),
});

export const checkedLabelsFileSchema = z
  .strictObject({ format: z.literal(1), texts: z.array(checkedTextSchema) })
  .describe("The labels that were read against a taxonomy's English ones. What differs is in meaning-changes.yaml");

export type CheckedText = z.infer<typeof checkedTextSchema>;

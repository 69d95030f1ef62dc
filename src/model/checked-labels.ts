import { z } from 'zod';
import { TAXONOMY_VERSION } from './form.js';
import { actIdSchema, langSchema, templateSchema } from './kinds/base.js';

const checkedTextSchema = z.strictObject({
  act: actIdSchema,
  lang: langSchema,
  taxonomies: z.array(z.string().regex(TAXONOMY_VERSION)).min(1).describe('Those that its labels were read against'),
  labels: z
    .record(templateSchema, z.string().regex(/^\S+=[0-9a-f]{6}( \S+=[0-9a-f]{6})*$/, 'Give marks such as R0010=1a2b3c'))
    .describe('By template, a mark for each label that was read: its first cell and a digest of its words'),
});

export const checkedLabelsFileSchema = z
  .strictObject({ format: z.literal(1), texts: z.array(checkedTextSchema) })
  .describe("The labels that were read against a taxonomy's English ones. What differs is in meaning-changes.yaml");

export type CheckedText = z.infer<typeof checkedTextSchema>;

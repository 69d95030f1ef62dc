import { z } from 'zod';
import { baseFields, cellSchema, templateSchema } from './base.js';

export const targetSchema = z.strictObject({ template: templateSchema.nullable(), codes: z.array(cellSchema) });

export const amendmentSchema = z
  .strictObject({
    kind: z.literal('amendment'),
    ...baseFields,
    action: z.enum(['replace', 'insert', 'append', 'delete', 'renumber']),
    part: z.string().describe('What is changed: label, instruction, remarks, row, layout and others'),
    targets: z.array(targetSchema).describe('What is changed, not the anchor'),
  })
  .describe('One amending point: its label is the amending sentence, its text the new wording');

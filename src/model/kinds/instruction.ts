import { z } from 'zod';
import { baseFields } from './base.js';

export const instructionSchema = z
  .strictObject({
    kind: z.literal('instruction'),
    ...baseFields,
    range: z.string().optional().describe('The printed codes in canonical form, where they hold a range'),
    openEnded: z.literal(true).optional().describe('The printed codes end in an ellipsis'),
    confirmedBy: z
      .array(z.string())
      .optional()
      .describe('Other acts, or taxonomy-2.8.2, whose codes filled in the range'),
  })
  .describe('One row of an instruction table');

export const remarksSchema = z
  .strictObject({ kind: z.literal('remarks'), ...baseFields })
  .describe('General remarks of a section or annex, or prose between its tables');

export const headingSchema = z
  .strictObject({ kind: z.literal('heading'), ...baseFields })
  .describe('A subheading among the rows of a section');

export const footnoteSchema = z
  .strictObject({ kind: z.literal('footnote'), ...baseFields })
  .describe('A footnote; its label is its mark');

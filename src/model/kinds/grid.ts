import { z } from 'zod';
import { baseFields } from './base.js';

export const templateEntrySchema = z
  .strictObject({
    kind: z.literal('template'),
    ...baseFields,
    grid: z.enum(['printed', 'partial', 'lost']).optional().describe('Variants only: how much of the grid is at hand'),
    tables: z
      .array(
        z.strictObject({
          number: z.int().positive(),
          title: z.string().describe('Empty where the grid prints none'),
          parents: z.array(z.string()).optional().describe('Further captions above the title, outermost first'),
        }),
      )
      .optional()
      .describe('Variants only: the tables of the grid, in printed order'),
  })
  .describe('The title of an instruction section (S.02.01, with a scope) or of a variant (S.02.01.02)');

export const axisSchema = z
  .strictObject({
    kind: z.literal('axis'),
    ...baseFields,
    axis: z.enum(['row', 'column', 'z']),
    table: z.int().positive().describe('Number of the table in its variant; a shared code has an entry per table'),
  })
  .describe('One row, column or Z label of a grid');

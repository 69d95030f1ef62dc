import { z } from 'zod';
import { baseFields, cellSchema, scopeSchema, templateSchema } from './base.js';

export const targetSchema = z.strictObject({
  template: templateSchema.nullable(),
  codes: z.array(cellSchema).describe('Empty where the point names no row, column or cell'),
  range: z.string().optional().describe('The printed codes in canonical form, where they hold a range'),
});

export const amendmentSchema = z
  .strictObject({
    kind: z.literal('amendment'),
    ...baseFields,
    action: z.enum(['replace', 'insert', 'append', 'delete', 'renumber']),
    part: z
      .enum(['label', 'instruction', 'remarks', 'row', 'layout', 'guideline'])
      .describe('What is changed; a row is one of an instruction table or code list, layout is all or part of a grid'),
    extent: z.enum(['whole', 'fragment']).describe('Whether the point is about all of that part or a passage of it'),
    within: z.enum(['grid', 'instructions', 'code-list', 'guidelines']).describe('Where in the amended act it is'),
    targets: z.array(targetSchema).describe('What is changed, not the anchor'),
    scopes: z.array(scopeSchema).optional().describe('Where the point amends several scopes; scope is then null'),
    amendedAnnexes: z.array(z.string()).optional().describe('Numerals of the annexes of the amended act'),
    provisions: z.array(z.string()).optional().describe('The guideline paragraphs that are changed: 1.77(e)'),
    items: z.array(z.string()).optional().describe('The asset categories or CIC codes that are changed'),
    after: z.string().optional().describe('The cell, item or provision after which the change takes place'),
    before: z.string().optional().describe('The cell, item or provision before which the change takes place'),
    renumbered: z.array(z.strictObject({ from: cellSchema, to: cellSchema })).optional(),
    oldWording: z.string().optional().describe('The words that are deleted or replaced, where the point quotes them'),
    parentLines: z.array(z.int().positive()).optional().describe('The source lines of the parent points'),
  })
  .describe('One amending point: its label is the amending sentence, its text the new wording');

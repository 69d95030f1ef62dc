import { z } from '@hono/zod-openapi';
import { NAME_ORIGINS } from '../catalogue/names/types.js';
import { CELL_TYPES, KEY_KINDS } from '../model/form.js';
import { entryPointSchema } from '../model/form-schema.js';

const taxonomy = z.string().openapi({ example: '2.8.2' });

export const nameSchema = z.object({
  name: z.string(),
  headings: z.array(z.string()).describe('What stands above a row or column, outermost first'),
  origin: z.enum(NAME_ORIGINS).describe('A working name is model-written and unofficial'),
});

const cellFacts = z.object({
  table: z.string().openapi({ example: 'S.02.01.02.01' }),
  crossedOut: z.boolean().describe('A crossed-out cell is not reported'),
  type: z.enum(CELL_TYPES).nullable().describe('Null where the taxonomy states none: keys and claims triangles'),
  rowParent: z.string().nullable().describe('The row above it in the hierarchy'),
  entryPoints: z.array(z.string()).describe('The filings that have the table, such as qrs; nobody files tep'),
});

export const cellSchema = cellFacts
  .extend({
    taxonomy,
    current: z.boolean().describe("Whether the taxonomy is today's"),
    row: z.string().nullable().describe('Null in a list'),
    column: z.string().describe('Or the Z code, where one was asked for alone'),
    key: z.enum(KEY_KINDS).optional().describe('The column identifies a record or a sheet'),
    next: z
      .object({
        taxonomy: z.string(),
        change: z.enum(['kept', 'changed', 'moved', 'removed']),
        to: cellFacts.partial().optional().describe('The facts that differ, with their new values'),
      })
      .optional()
      .describe('What the next taxonomy does to the cell, wording apart'),
  })
  .openapi('Cell');

export const filingSchema = z
  .object({ taxonomy, variant: z.string(), entryPoints: z.array(z.object(entryPointSchema.shape)) })
  .describe('A variant, with who files it and when')
  .openapi('Filing');

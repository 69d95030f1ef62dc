import { z } from '@hono/zod-openapi';
import { spansOf } from '../../model/codes.js';
import { QrtError } from '../../model/error.js';
import { findReferences } from '../../model/references/find.js';
import { nameSchema } from '../form-schemas.js';
import { LIMITS } from '../limits.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import {
  amendedField,
  amendedParameter,
  lookupParameters,
  namingParameters,
  officialField,
  officialParameter,
  optionalText,
} from '../schemas.js';

const parameters = {
  text: z
    .string()
    .openapi({ description: 'A formula, a message or any other text', example: '{S.02.01.02.01,r0030,c0010} > 0' }),
  ...lookupParameters,
  ...namingParameters,
  template: optionalText('The template of codes that have none before them', 'S.02.01'),
};

const partSchema = z.object({
  code: z.string(),
  label: z.string(),
  parents: z.array(z.string()),
  workingParent: z.literal(true).optional().describe('One of the parents is a working name'),
  origin: nameSchema.shape.origin,
  id: z.string().nullable().describe('Of the record that has the words; null for a working name'),
  act: z.string().nullable(),
  from: z.string().optional().describe('The line or variant that a borrowed name is printed for'),
  lang: z.string(),
  scope: z.string().nullable(),
  steps: z.array(z.string()).describe('How the text falls short of the language asked for in the act in force'),
  only: z.string().optional().describe('Where the code has several meanings: the scope or tables of this one'),
});

export const namedReferenceSchema = z.object({
  reference: z.string().describe('In canonical form'),
  label: z.string().nullable(),
  parts: z.array(partSchema),
  cells: z.array(z.string()).optional().describe('For a metric or a list value: the cells that have it, at most 100'),
  unnamed: z.array(z.string()).optional(),
  remarks: z.array(z.object({ type: z.string(), message: z.string(), values: z.record(z.string(), z.string()) })),
});

const referenceSchema = namedReferenceSchema.extend({
  typed: z.string(),
  start: z.number().describe('In UTF-16 code units'),
  end: z.number(),
});

const explanationSchema = z
  .object({
    text: z.string().describe('With the label after each reference'),
    references: z.array(referenceSchema).describe("In the text's order"),
    legend: z.string().optional().describe('What ° means, where the text has it'),
  })
  .openapi('Explanation');

export const explain = route({
  name: 'explain',
  summary: 'Name every reference in a text',
  query: z.object({ ...parameters, amended: amendedParameter, official: officialParameter }),
  gives: asJson('The text and its references, named', explanationSchema),
  answer({ text, ...options }, catalogue) {
    const codes = findReferences(text).reduce((sum, found) => sum + (spansOf([found.codes]).length || 1), 0);
    if (codes <= LIMITS.explainedCodes) return json(catalogue.explain(text, options));
    throw new QrtError('too-large', `The text has more than ${LIMITS.explainedCodes} codes. Send it in parts.`);
  },
});

export const explainLong = route({
  name: 'explainLong',
  path: 'explain',
  summary: 'The same for a text that is too long or too private for an address',
  body: z.strictObject({ ...parameters, amended: amendedField, official: officialField }),
  gives: explain.gives,
  answer: explain.answer,
});

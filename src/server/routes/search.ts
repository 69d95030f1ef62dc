import { z } from '@hono/zod-openapi';
import { LIMITS } from '../limits.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { filterParameters, limitParameter, recordSchema, taxonomyParameter } from '../schemas.js';
import { namedReferenceSchema } from './explain.js';

const marked = z.object({
  text: z.string(),
  marks: z.array(z.array(z.int())).describe('Start and end of each matching part'),
});

const match = z.object({
  score: z.number(),
  label: marked,
  snippet: marked,
  similar: z
    .array(z.looseObject({ id: z.string() }))
    .describe('The same answer in other scopes, variants or templates'),
});

export const search = route({
  name: 'search',
  summary: 'Find records by words or codes',
  query: z.object({
    q: z.string().max(LIMITS.queryLength).openapi({ description: 'Words, codes or both', example: 'latente Steuern' }),
    limit: limitParameter(20),
    ...filterParameters,
    taxonomy: taxonomyParameter,
  }),
  gives: asJson(
    'The best answers first',
    z.object({
      reference: namedReferenceSchema.optional().describe('What the query names on a form, with or without a text'),
      results: z.array(recordSchema.and(z.object({ match }))),
      weak: z.boolean().describe('None of the first results is a good match, or there is none'),
      readings: z
        .array(z.object({ typed: z.string(), as: z.string(), lang: z.string() }))
        .describe('Typed words, and the words of the texts that they were taken for'),
    }),
  ),
  answer: ({ q, ...options }, catalogue) => json(catalogue.searchReport(q, options)),
});

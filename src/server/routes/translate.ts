import { z } from '@hono/zod-openapi';
import { translatorOf } from '../../catalogue/translate/of-catalogue.js';
import { LIMITS } from '../limits.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { limitParameter, optionalText } from '../schemas.js';

const grade = z.enum(['parallel', 'same-code', 'differs']);
const place = z.looseObject({
  id: z.string(),
  act: z.string(),
  template: z.string().nullable(),
  codes: z.array(z.string()),
});

const term = z.object({
  term: z.string(),
  lang: z.string(),
  official: z.boolean().describe('False for our own English name'),
  place: place.optional().describe('An entry that holds the term'),
  source: z.string().describe('What the query was taken for'),
  officialSource: z.boolean(),
  match: z.enum(['exact', 'similar', 'synonym']),
  concept: z
    .object({ id: z.string(), subject: z.string(), name: z.string(), abbreviations: z.array(z.string()) })
    .nullable(),
  grade: z.enum([...grade.options, 'concept']),
  reason: z.string(),
  cell: z.object({ source: place, target: place }).optional().describe('Where both terms stand'),
});

const equivalent = z.object({
  source: z.object({ text: z.string(), marks: z.array(z.array(z.int())).describe('Where the term stands') }),
  target: z.string(),
  targetMarks: z.array(z.array(z.int())).describe('Where its equivalent stands'),
  lang: z.string().describe('Of the target'),
  match: z.enum(['exact', 'similar', 'part']),
  grade,
  reason: z.string(),
  doubts: z.array(z.string()),
  cells: z.array(z.object({ source: place, target: place, grade })),
});

const translation = z.object({
  term: z.string(),
  from: z.string().nullable(),
  terms: z.array(term).describe('By language, the best first'),
  equivalents: z.array(equivalent).describe('Labels, the best first and those graded differs last'),
  passages: z.array(equivalent).describe('Running text that holds the term'),
  miss: z
    .object({
      reason: z.enum(['unknown-term', 'same-language', 'no-counterpart', 'only-differs']),
      message: z.string(),
      places: z.array(place),
    })
    .optional()
    .describe('Why there is no equivalent'),
});

export const translate = route({
  name: 'translate',
  summary: 'Find the official equivalents of a term',
  query: z.object({
    q: z
      .string()
      .max(LIMITS.queryLength)
      .openapi({ description: 'A term or phrase', example: 'Latente Steueransprüche' }),
    to: optionalText('Every other language unless given', 'it'),
    from: optionalText('Found from the term unless given; may be en', 'de'),
    limit: limitParameter(10),
  }),
  gives: asJson('The equivalents, or why there is none', translation),
  answer: ({ q, ...options }, catalogue) => json(translatorOf(catalogue).translate(q, options)),
});

import { z } from '@hono/zod-openapi';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { amendedParameter, optionalText, recordSchema, referenceParameter } from '../schemas.js';

const codes = z.array(z.string());
const columns = z.array(z.int()).length(2).describe('Indexes into the columns');
const grading = {
  grade: z.enum(['parallel', 'same-code', 'differs']),
  basis: z.string().describe('What the grade rests on, such as other-act'),
  reason: z.string().describe('The whole explanation, in English'),
  notes: z.array(z.string()),
  signals: z.array(z.object({ type: z.string(), onlyInFirst: codes, onlyInSecond: codes })),
};
const unmatched = z.array(z.object({ codes, record: recordSchema }));
const changed = z.array(z.object({ codes, before: recordSchema, after: recordSchema, ...grading }));

const comparison = z
  .object({
    reference: z.string(),
    columns: z.array(z.object({ act: z.string(), lang: z.string(), scope: z.string().nullable() })),
    rows: z.array(
      z.object({
        kind: z.string(),
        codes,
        records: z.array(z.union([recordSchema, z.null()])).describe('One for each column; null is a gap'),
        pairs: z.array(z.object({ columns, ...grading })),
      }),
    ),
    differences: z.array(z.object({ columns, added: unmatched, removed: unmatched, changed, noted: changed })),
    notes: z.array(z.string()),
  })
  .openapi('Comparison');

export const compare = route({
  name: 'compare',
  summary: 'The texts of a template or cell side by side, each pair graded',
  query: z.object({
    ref: referenceParameter,
    lang: optionalText('Only these languages', 'de,it'),
    act: optionalText('Only these acts', '2015-2452,2023-895'),
    scope: optionalText('Only these scopes', 'group'),
    amended: amendedParameter,
  }),
  gives: asJson('The aligned rows, and what changed between acts', comparison),
  answer: ({ ref, ...options }, catalogue) => json(catalogue.compare(ref, options)),
});

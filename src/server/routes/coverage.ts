import { z } from '@hono/zod-openapi';
import { coverageOf } from '../../catalogue/coverage.js';
import { editionFileSchema } from '../../store/format.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { filterParameters } from '../schemas.js';

const tally = {
  entries: z.int(),
  kinds: z.record(z.string(), z.int()),
  repaired: z.int(),
  doubtful: z.int(),
  missing: z.int(),
};

const coverageSchema = z
  .object({
    act: z.string(),
    lang: z.string(),
    ...tally,
    balance: editionFileSchema.shape.balance,
    templates: z.array(
      z.object({
        template: z.string().nullable(),
        ...tally,
        lostGrids: z.array(z.string()),
        partialGrids: z.array(z.string()),
      }),
    ),
  })
  .openapi('Coverage');

export const coverage = route({
  name: 'coverage',
  summary: 'What is there, repaired, doubtful and missing',
  query: z.object(filterParameters).pick({ lang: true, act: true, template: true }),
  gives: asJson('By act and language', z.object({ coverage: z.array(coverageSchema) })),
  answer: (options, catalogue) => json({ coverage: coverageOf(catalogue, options) }),
});

import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { coverageOf } from '../../catalogue/coverage.js';
import { editionFileSchema } from '../../store/format.js';
import { addGet, filterParameters, responses } from '../schemas.js';

const tally = {
  entries: z.int(),
  kinds: z.record(z.string(), z.int()),
  repaired: z.int(),
  doubtful: z.int(),
  missing: z.int(),
};

const coverage = z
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

export function coverageRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  addGet(api, 'coverage', {
    summary: 'What is there, repaired, doubtful and missing',
    query: z.object(filterParameters).pick({ lang: true, act: true, template: true }),
    responses: responses('By act and language', z.object({ coverage: z.array(coverage) })),
    answer: (options) => ({ coverage: coverageOf(catalogue, options) }),
  });
}

import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { ALL_FILERS, FREQUENCIES } from '../../catalogue/obligations.js';
import { filingSchema } from '../form-schemas.js';
import { addGet, filterParameters, lookupParameters, optionalChoice, recordSchema, responses } from '../schemas.js';

const query = z.object({
  filer: optionalChoice(ALL_FILERS),
  frequency: optionalChoice(FREQUENCIES),
  template: filterParameters.template,
  ...lookupParameters,
});

export function obligationRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  addGet(api, 'obligations', {
    summary: 'Who must file which variant, and when',
    query,
    responses: responses(
      "Today's entry points by variant; the articles' duties by act, then in their order",
      z.object({ filings: z.array(filingSchema), obligations: z.array(recordSchema) }),
    ),
    answer: (filter) => ({ filings: catalogue.filings(filter), obligations: catalogue.obligations(filter) }),
  });
}

import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { FREQUENCIES } from '../../catalogue/obligations.js';
import { FILERS } from '../../model/filer.js';
import { filterParameters, lookupParameters, optionalChoice, recordSchema, responses } from '../schemas.js';

const query = z.object({
  filer: optionalChoice(FILERS),
  frequency: optionalChoice(FREQUENCIES),
  template: filterParameters.template,
  ...lookupParameters,
});

export function obligationRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  api.openapi(
    {
      method: 'get',
      path: '/obligations',
      operationId: 'obligations',
      summary: 'Who must file which variant, and when',
      request: { query },
      responses: responses(
        'By act, then in the order of the articles',
        z.object({ obligations: z.array(recordSchema) }),
      ),
    },
    (context) => Response.json({ obligations: catalogue.obligations(context.req.valid('query')) }),
  );
}

import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { actSchema } from '../../model/act.js';
import { QrtError } from '../../model/error.js';
import { addGet, amendedParameter, filterParameters, lookupParameters, recordSchema, responses } from '../schemas.js';

const actInfo = z.object({ ...actSchema.shape, languages: z.array(z.string()) }).openapi('Act');

const templateInfo = z
  .object({
    template: z.string(),
    editions: z.array(
      z.object({
        act: z.string(),
        lang: z.string(),
        title: z.string(),
        scopes: z.array(z.string()),
        variants: z.array(z.string()),
        counts: z.record(z.string(), z.int()).describe('Records by kind'),
      }),
    ),
  })
  .openapi('Template');

/** What the catalogue holds: its acts, its templates, and the records of each template. */
export function contentsRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  addGet(api, 'acts', {
    summary: 'The acts and their languages',
    responses: responses('The act in force first', z.object({ acts: z.array(actInfo) })),
    answer: () => ({ acts: catalogue.acts() }),
  });
  addGet(api, 'templates', {
    summary: 'The templates, with their titles and variants in each act and language',
    query: z.object(lookupParameters),
    responses: responses('Sorted by code', z.object({ templates: z.array(templateInfo) })),
    answer: (options) => ({ templates: catalogue.templates(options) }),
  });
  api.openapi(
    {
      method: 'get',
      path: '/templates/{template}',
      operationId: 'template',
      summary: 'All records of a template or variant',
      request: {
        params: z.object({ template: z.string().max(64).openapi({ example: 'S.02.01' }) }),
        query: z.object({ ...lookupParameters, kind: filterParameters.kind, amended: amendedParameter }),
      },
      responses: responses(
        'By act and language, then in printed order',
        templateInfo.and(z.object({ records: z.array(recordSchema) })),
      ),
    },
    (context) => {
      const filter = { ...context.req.valid('query'), ...context.req.valid('param') };
      const [info] = catalogue.templates(filter);
      if (info) return Response.json({ ...info, records: catalogue.records(filter) });
      const { miss } = catalogue.lookup(filter.template, filter);
      throw new QrtError('not-found', miss?.message ?? `No record of ${filter.template} fits the filter.`);
    },
  );
}

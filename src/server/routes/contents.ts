// What the catalogue holds: its acts, its templates, and the records of each template.
import { z } from '@hono/zod-openapi';
import { actSchema } from '../../model/act.js';
import { QrtError } from '../../model/error.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { amendedParameter, filterParameters, lookupParameters, recordSchema } from '../schemas.js';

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

export const acts = route({
  name: 'acts',
  summary: 'The acts and their languages',
  gives: asJson('The act in force first', z.object({ acts: z.array(actInfo) })),
  isQuick: true,
  answer: (_input, catalogue) => json({ acts: catalogue.acts() }),
});

export const templates = route({
  name: 'templates',
  summary: 'The templates, with their titles and variants in each act and language',
  query: z.object(lookupParameters),
  gives: asJson('Sorted by code', z.object({ templates: z.array(templateInfo) })),
  answer: (options, catalogue) => json({ templates: catalogue.templates(options) }),
});

export const template = route({
  name: 'template',
  path: 'templates/{template}',
  summary: 'All records of a template or variant',
  params: z.object({ template: z.string().max(64).openapi({ example: 'S.02.01' }) }),
  query: z.object({ ...lookupParameters, kind: filterParameters.kind, amended: amendedParameter }),
  gives: asJson(
    'By act and language, then in printed order',
    templateInfo.and(z.object({ records: z.array(recordSchema) })),
  ),
  answer(filter, catalogue) {
    const [info] = catalogue.templates(filter);
    if (info) return json({ ...info, records: catalogue.records(filter) });
    const { miss } = catalogue.lookup(filter.template, filter);
    throw new QrtError('not-found', miss?.message ?? `No record of ${filter.template} fits the filter.`);
  },
});

import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { findDeadlines, LEFT_OPEN } from '../../catalogue/deadlines.js';
import { ALL_FILERS, FREQUENCIES } from '../../catalogue/obligations.js';
import { interfaceIn } from '../../platform/locales.js';
import { filingSchema } from '../form-schemas.js';
import {
  addGet,
  filterParameters,
  lookupParameters,
  optionalChoice,
  optionalText,
  recordSchema,
  responses,
} from '../schemas.js';

const query = z.object({
  filer: optionalChoice(ALL_FILERS),
  frequency: optionalChoice(FREQUENCIES),
  template: filterParameters.template,
  taxonomy: optionalText("The taxonomy of the filings; by default today's", '2.10.0'),
  ...lookupParameters,
});

const day = z.string().optional();
const due = z.object({
  weeks: z.int(),
  article: z.string(),
  act: z.string(),
  url: z.string(),
  appliesFrom: day,
  appliesUntil: day,
});

const resultSchema = z.object({
  filings: z.array(filingSchema),
  obligations: z.array(recordSchema),
  deadlines: z
    .array(z.object({ filer: z.string(), frequency: z.string(), due: z.array(due) }))
    .describe('In weeks after the end of the period'),
  leftOpen: z.array(z.string()).describe('What the acts on deadlines do not settle'),
});

export function obligationRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  addGet(api, 'obligations', {
    summary: 'Who must file which variant, and when',
    query,
    responses: responses("The entry points by variant; the articles' duties by act, then in their order", resultSchema),
    answer: (filter) => ({
      filings: catalogue.filings(filter),
      obligations: catalogue.obligations(filter),
      deadlines: findDeadlines(filter),
      leftOpen: LEFT_OPEN.map((key) => interfaceIn('en').text(key)),
    }),
  });
}

import { z } from '@hono/zod-openapi';
import { ALL_FILERS, FREQUENCIES } from '../../catalogue/obligations.js';
import { whoMustFile } from '../../open/obligations.js';
import { filingSchema } from '../form-schemas.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { filterParameters, lookupParameters, optionalChoice, optionalText, recordSchema } from '../schemas.js';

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

export const obligations = route({
  name: 'obligations',
  summary: 'Who must file which variant, and when',
  query: z.object({
    filer: optionalChoice(ALL_FILERS),
    frequency: optionalChoice(FREQUENCIES),
    template: filterParameters.template,
    taxonomy: optionalText("The taxonomy of the filings; by default today's", '2.10.0'),
    ...lookupParameters,
  }),
  gives: asJson("The entry points by variant; the articles' duties by act, then in their order", resultSchema),
  answer: (filter, catalogue) => json(whoMustFile(catalogue, filter)),
});

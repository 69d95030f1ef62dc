import { type OpenAPIHono, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { CHANGE_KINDS, CHANGE_SUBJECTS } from '../../catalogue/forms/change-types.js';
import { addGet, filterParameters, optionalText, responses } from '../schemas.js';

const query = z.object({
  from: optionalText("The older taxonomy; by default today's", '2.8.2'),
  to: optionalText('The newer taxonomy; by default the next', '2.10.0'),
  template: filterParameters.template,
});

const changeSchema = z
  .object({
    template: z.string().nullable(),
    subject: z.enum(CHANGE_SUBJECTS),
    change: z.enum(CHANGE_KINDS),
    place: z.string().describe('The entry point, template, variant or table'),
    code: z.string().optional().describe('The row, column, Z code or cell in the table'),
    from: z.string().nullable().optional().describe('The value before; null is none'),
    to: z.string().nullable().optional(),
    label: z.string().optional().describe("EIOPA's words for what is added or removed, where its workbook is imported"),
  })
  .openapi('FormChange');

const resultSchema = z.object({
  from: z.string(),
  to: z.string(),
  withoutWording: z
    .array(z.string())
    .describe('Taxonomies whose workbooks are not imported; with any, no rewording is listed'),
  changes: z.array(changeSchema),
});

export function changesRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  addGet(api, 'changes', {
    summary: 'What changes between two taxonomies',
    query,
    responses: responses('Entry points first, then by template', resultSchema),
    answer: (options) => catalogue.changes(options),
  });
}

import { z } from '@hono/zod-openapi';
import { NEEDS } from '../../catalogue/checklist/items.js';
import { CHANGE_KINDS, CHANGE_SUBJECTS } from '../../catalogue/forms/change-types.js';
import { changes as checklist } from '../../open/changes.js';
import { json } from '../reply.js';
import { asJson, route } from '../route.js';
import { optionalChoice, optionalText } from '../schemas.js';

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
    reason: z.string().optional().describe('Why the meaning changes, in English'),
    entryPoints: z.array(z.string()).describe('The filings that it concerns'),
  })
  .openapi('FormChange');

const place = z
  .object({ taxonomy: z.string(), template: z.string(), table: z.string().optional(), cell: z.string().optional() })
  .nullable();
const name = z.string().describe('A working name is followed by °');
const values = z.array(z.object({ code: z.string(), name }));
const line = changeSchema.pick({ subject: true, place: true, code: true, entryPoints: true });

const itemSchema = z
  .object({
    need: z.enum(NEEDS),
    change: z.enum(CHANGE_KINDS),
    templates: z.array(z.object({ code: z.string(), title: name })),
    sentence: z.string(),
    values: z.object({ dropped: values, added: values }).optional(),
    lines: z.array(line.extend({ name, notes: z.array(z.string()), before: place, after: place })),
  })
  .openapi('ChecklistItem');

const resultSchema = z.object({
  from: z.string(),
  to: z.string(),
  withoutWording: z
    .array(z.string())
    .describe('Taxonomies whose workbooks are not imported; with any, a rewording lacks EIOPA’s words'),
  changes: z.array(changeSchema).describe('Entry points first, then by template'),
  entryPoint: z.string().optional(),
  lang: z.string(),
  items: z.array(itemSchema),
});

export const changes = route({
  name: 'changes',
  summary: 'What changes between two taxonomies',
  query: z.object({
    from: optionalText("The older taxonomy; by default today's", '2.8.2'),
    to: optionalText('The newer taxonomy; by default the next', '2.10.0'),
    template: optionalText('Only these templates or variants', 'S.02.01,S.06.02'),
    entryPoint: optionalText('Only this filing', 'qrs'),
    lang: optionalText('The language of names and sentences; by default English', 'it'),
    official: optionalChoice(['true', 'false']),
  }),
  gives: asJson('A checklist, with what needs work first', resultSchema),
  answer: (options, catalogue) => json(checklist({ ...options, official: options.official === 'true', catalogue })),
});

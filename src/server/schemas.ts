import { z } from '@hono/zod-openapi';
import { KINDS } from '../model/kind-table.js';
import { amendmentSchema } from '../model/kinds/amendment.js';
import { optionSchema, sourceSchema } from '../model/kinds/base.js';
import { IN_TAXONOMY } from '../model/record.js';
import { entrySchema } from '../model/schema.js';
import { SCOPES } from '../model/scope.js';
import { LIMITS } from './limits.js';

const changeSchema = z
  .object({
    act: z.string().describe('The amending act'),
    annex: z.string().optional(),
    point: z.string().optional(),
    ...amendmentSchema.pick({ action: true, part: true, extent: true }).shape,
    languages: z.array(z.string()).describe('In which the new wording is at hand'),
    ids: z.array(z.string()).describe('Of the point in each of those languages'),
    renumberedTo: z.string().optional(),
    detail: z.string().describe('The whole of it in English'),
  })
  .openapi('Change');

const servedFields = {
  text: z.string().describe('The words of `markdown`, a paragraph a line'),
  options: z.array(optionSchema).describe('The closed list to choose from; empty where there is none'),
  inTaxonomy: z
    .record(z.string(), z.enum(IN_TAXONOMY))
    .optional()
    .describe('By taxonomy, what has become of the codes'),
  taxonomyReasons: z.record(z.string(), z.string()).optional().describe('By taxonomy, why the verdict is "changed"'),
  history: z.array(changeSchema).optional().describe('The amending points that change the entry'),
  source: sourceSchema.extend({ url: z.string().optional().describe('The act on EUR-Lex') }),
};

/** Open to further fields, because a minor version may add some. */
const servedKind = (kind: z.ZodObject): z.ZodObject =>
  z.object({ ...kind.shape, ...servedFields }).describe(kind.description ?? '');

export const recordSchema = z.union(entrySchema.options.map(servedKind)).openapi('Record');

/** A query parameter that may be left out or left empty. */
export const optionalText = (description: string, example: string): z.ZodOptional<z.ZodString> =>
  z.string().max(LIMITS.optionLength).optional().openapi({ description, example });

/** One of some words; forms send an empty value for "any". */
export function optionalChoice<const T extends string>(choices: readonly T[]): z.ZodType<T | undefined> {
  return z
    .preprocess((typed) => typed || undefined, z.enum(choices).optional())
    .optional()
    .openapi({ type: 'string', enum: [...choices] });
}

/** How many results to give. */
export const limitParameter = (byDefault: number): z.ZodType<number | undefined> =>
  z
    .preprocess((typed) => (typed ? Number(typed) : undefined), z.int().min(1).max(LIMITS.searchResults).optional())
    .optional()
    .openapi({ type: 'integer', minimum: 1, maximum: LIMITS.searchResults, default: byDefault });

export const lookupParameters = {
  lang: optionalText('Only this language', 'it'),
  act: optionalText('Only this act', '2023-895'),
  scope: optionalChoice(SCOPES),
};

const AMENDED = 'Amendments at hand in the same language are applied; false gives the text as first printed';

export const amendedField = z.boolean().optional().describe(AMENDED);

const switchParameter = (description: string): z.ZodType<boolean | undefined> =>
  z
    .preprocess((typed) => typed || undefined, z.stringbool().optional())
    .optional()
    .openapi({ type: 'boolean', description });

export const amendedParameter = switchParameter(AMENDED);

const OFFICIAL = 'Printed wording only: no unofficial working names';

export const officialField = z.boolean().optional().describe(OFFICIAL);
export const officialParameter = switchParameter(OFFICIAL);

export const taxonomyParameter = optionalText("The forms of this taxonomy, in place of today's", '2.10.0');

export const namingParameters = {
  lang: z.string().openapi({ description: 'The language of the names', example: 'it' }),
  taxonomy: taxonomyParameter,
};

export const filterParameters = {
  ...lookupParameters,
  template: optionalText('Only this template or variant', 'S.02.01'),
  kind: optionalChoice(KINDS),
};

export const referenceParameter = z
  .string()
  .openapi({ description: 'A cell, row, column, template, CIC code or article', example: 'S.02.01 C0010/R0030' });

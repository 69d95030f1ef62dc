import { z } from 'zod';
import { actSchema } from '../model/act.js';
import { checkedLabelsFileSchema } from '../model/checked-labels.js';
import { termsFileSchema } from '../model/concept.js';
import { correctionFileSchema } from '../model/correction.js';
import { exceptionsFileSchema } from '../model/exception.js';
import { formFileSchema, releaseFileSchema, taxonomiesFileSchema } from '../model/form-schema.js';
import { actIdSchema, langSchema } from '../model/kinds/base.js';
import { meaningChangesFileSchema } from '../model/meaning-change.js';
import { entrySchema } from '../model/schema.js';
import { topicsFileSchema } from '../model/topics.js';
import { workingNamesFileSchema } from '../model/working-name.js';

/** The version of the stored files. A reader refuses a higher one. */
export const FORMAT = 1;

/** What an entry's file states once, or what is understood where an entry leaves it out. */
export const EMPTY_FIELDS = { scope: null, template: null, codes: [], label: '', markdown: '' } as const;

const format = z.literal(FORMAT).describe('Version of the file format');
const edition = { format, act: actIdSchema, lang: langSchema };
const count = z.int().nonnegative();

function storedKind(kind: z.ZodObject): z.ZodObject {
  const { act: _act, lang: _lang, ...fields }: Record<string, z.ZodType> = kind.shape;
  for (const [name, empty] of Object.entries(EMPTY_FIELDS)) {
    const field = fields[name];
    if (field) fields[name] = field.default(() => structuredClone(empty));
  }
  return z.strictObject(fields).describe(kind.description ?? '');
}

const storedEntrySchema = z.discriminatedUnion(
  'kind',
  entrySchema.options.map(storedKind) as [z.ZodObject, ...z.ZodObject[]],
);

export const entriesFileSchema = z
  .strictObject({ ...edition, entries: z.array(storedEntrySchema).describe('In printed order') })
  .describe('The entries of one template, or of one kind without a template, in one act and language');

export const editionFileSchema = z
  .strictObject({
    ...edition,
    balance: z
      .strictObject({
        lines: count,
        inEntries: count,
        furniture: z.record(z.string(), count),
        unaccounted: count,
        reports: z.array(z.strictObject({ lines: z.tuple([count, count]), reason: z.string() })),
      })
      .describe('Where the non-blank lines of the source went'),
    order: z
      .array(z.tuple([z.string(), count]))
      .describe('The printed order across files: so many entries of this file, then so many of the next'),
  })
  .describe('What holds for one act in one language as a whole');

export const actsFileSchema = z
  .strictObject({ format, acts: z.array(actSchema) })
  .describe('The acts of a catalogue, in the order in which look-ups give them');

/** The text of each JSON Schema of the stored files, by its file name in `schema/`. */
export function jsonSchemas(): Record<string, string> {
  const schemas = {
    acts: actsFileSchema,
    edition: editionFileSchema,
    entries: entriesFileSchema,
    form: formFileSchema,
    release: releaseFileSchema,
    taxonomies: taxonomiesFileSchema,
    'checked-labels': checkedLabelsFileSchema,
    corrections: correctionFileSchema,
    exceptions: exceptionsFileSchema,
    topics: topicsFileSchema,
    'meaning-changes': meaningChangesFileSchema,
    terms: termsFileSchema,
    names: workingNamesFileSchema,
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => {
      const json = z.toJSONSchema(schema, { io: 'input', reused: 'ref' });
      return [`${name}.schema.json`, `${JSON.stringify({ title: `qrt-atlas ${name} file`, ...json }, null, 2)}\n`];
    }),
  );
}

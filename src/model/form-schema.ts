import { z } from 'zod';
import {
  ACROSS,
  CELL_TYPES,
  DIMENSION,
  ENTRY_POINT_FILERS,
  ENTRY_POINT_FREQUENCIES,
  KEY_KINDS,
  MEMBER,
  METRIC,
  PURPOSES,
  TAXONOMY_VERSION,
} from './form.js';
import { actIdSchema } from './kinds/base.js';
import { WORDING_ID } from './wording-id.js';

/** What stands in an outline for a heading that has no code. */
export const HEADING = 'heading';

/** A code, or a code or heading with all that is nested under it. */
export type Outline = (string | Record<string, Outline>)[];

/** Format 2 adds data points and closed lists, and gives each wording an id. */
export const FORMS_FORMAT = 2;

const format = z.literal([1, FORMS_FORMAT]).describe('Version of the file format');
const version = z.string().regex(TAXONOMY_VERSION);
const code = z.string().regex(/^[EN]?[CRZ]\d{4}$/);
const codes = z.array(code);
const entryPointCode = z.string().regex(/^[a-z]{3}$/);
const whole = (pattern: string): z.ZodString => z.string().regex(new RegExp(`^(?:${pattern})$`));
const listId = whole('[A-Z]{2}-[0-9a-f]{8}');
const openCode = z.union([code, z.literal(ACROSS)]);
const cellType = z.enum(CELL_TYPES);

const outline: z.ZodType<Outline> = z
  .array(z.union([code, z.lazy(() => z.record(z.union([code, z.literal(HEADING)]), outline))]))
  .describe('Codes in order. What is nested stands under its code, or under "heading" where that has none');

const storedTableSchema = z.strictObject({
  table: z.string().regex(/^[A-Z]{1,3}(\.\d{2}){4}$/),
  entryPoints: z.array(entryPointCode),
  z: outline.optional(),
  columns: outline.optional(),
  rows: outline.optional(),
  keys: z.partialRecord(z.enum(KEY_KINDS), codes).optional().describe('The codes that identify a record or a sheet'),
  types: z
    .union([cellType, z.partialRecord(cellType, codes)])
    .optional()
    .describe('The type of every cell, or the rows or columns of each type'),
  wordings: z
    .record(z.string(), z.union([z.string().regex(WORDING_ID), z.int().min(2).transform(String)]))
    .optional()
    .describe(
      'The id of the wording of each code, of each heading (R#1), and of the titles (variant, table). Format 1 only numbers the wordings of a code within its template',
    ),
  figures: z.record(code, z.string()).optional().describe('The labels that have no word, such as N-9'),
  refersTo: z.record(code, z.string()).optional().describe('The variant that a row stands for'),
  points: z
    .record(z.union([code, z.literal('table')]), whole(`(?:(?:${METRIC}|${DIMENSION}=${MEMBER})(?: |$))+`))
    .optional()
    .describe('The metric and fixed dimensions that the table, and each row and column, gives to its cells'),
  lists: z.record(code, listId).optional().describe('The closed list of each row or column that has one'),
  open: z
    .array(z.strictObject({ code: openCode, dimension: whole(DIMENSION).optional(), list: listId.optional() }))
    .optional()
    .describe('What takes its value from the filing: Z codes, key columns, and "across" for columns that repeat'),
  crossedOut: z.record(code, codes).optional().describe('The crossed-out columns of each row'),
});

export type StoredTable = z.infer<typeof storedTableSchema>;

export const formFileSchema = z
  .strictObject({ format, tables: z.array(storedTableSchema) })
  .describe('The tables of all variants of one template in one taxonomy');

export const entryPointSchema = z.strictObject({
  code: entryPointCode,
  filer: z.enum(ENTRY_POINT_FILERS).nullable(),
  frequency: z.enum(ENTRY_POINT_FREQUENCIES).nullable(),
  purpose: z.enum(PURPOSES),
});

export const releaseFileSchema = z
  .strictObject({
    format,
    released: z.iso.date(),
    entryPoints: z.array(entryPointSchema),
    lists: z
      .record(listId, whole(`(?:${MEMBER}(?: |$))+`))
      .default({})
      .describe('The codes of each closed list, in order'),
    wordings: z
      .record(whole(MEMBER), z.string().regex(WORDING_ID))
      .default({})
      .describe('The id of the wording of each value'),
  })
  .describe('What holds for one taxonomy as a whole');

export const taxonomiesFileSchema = z
  .strictObject({
    format,
    current: version.optional().describe("The taxonomy in which today's reports are filed"),
    credit: z.string().optional(),
    openDimensions: z
      .strictObject({
        origin: version.describe('The older taxonomy that names them'),
        tables: z.record(z.string(), z.partialRecord(openCode, whole(DIMENSION))),
      })
      .optional()
      .describe('The dimensions of keys, which the workbooks do not name'),
    taxonomies: z
      .array(
        z.strictObject({
          version,
          appliesFrom: z.iso.date().optional().describe('The first reference date'),
          appliesUntil: z.iso.date().optional().describe('The last reference date'),
          acts: z
            .partialRecord(z.enum(PURPOSES), actIdSchema)
            .optional()
            .describe('The acts whose templates it puts into XBRL, by what they are filed for'),
          sha256: z
            .string()
            .regex(/^[0-9a-f]{64}$/)
            .optional()
            .describe('Of the workbook of annotated templates'),
        }),
      )
      .default([]),
  })
  .describe('What the workbooks do not say of their taxonomies');

export type TaxonomyNotes = Omit<z.infer<typeof taxonomiesFileSchema>, 'format'>;

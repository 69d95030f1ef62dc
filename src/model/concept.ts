import { z } from 'zod';
import { langSchema } from './kinds/base.js';

const wording = z
  .string()
  .max(200)
  .regex(/[\p{L}\p{N}]/u, 'Give at least one word');

const conceptSchema = z.strictObject({
  id: z
    .string()
    .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Give lower-case words joined by hyphens, such as risk-margin')
    .describe("A concept in a user's folder adds to the shipped one with the same id"),
  name: wording.describe('In English. It is our own, not a legal term'),
  abbreviations: z.array(wording).optional(),
  terms: z
    .record(langSchema, z.record(wording, z.string()))
    .optional()
    .describe(
      'By language: what the legal texts call it, in dictionary form and best first, each with the id of an entry that holds it',
    ),
  synonyms: z
    .record(langSchema, z.array(wording))
    .optional()
    .describe('By language: other words that people use. They are understood, and never offered as a term'),
});

export const termsFileSchema = z
  .strictObject({ format: z.literal(1), concepts: z.array(conceptSchema) })
  .describe('The concepts of one subject, which the file is named after');

/** One thing that the texts name, with its names in every language. */
export type Concept = z.infer<typeof conceptSchema> & { subject: string };

import { z } from 'zod';

const words = z.array(z.string()).default([]);

/** A lower-case form also stands for the capitalised one, and its repair keeps the capital. */
export const spellingSchema = z.strictObject({
  format: z.literal(1),
  stems: z
    .record(z.string(), z.array(z.string()))
    .default({})
    .describe('The right start of a word, with its misprints'),
  words: z.record(z.string(), z.string()).default({}).describe('A misprinted word, and the word that is meant'),
  phrases: z.record(z.string(), z.string()).default({}).describe('Real words that are wrong in this company'),
  doubtful: words.describe('Words or phrases whose meant form is not evident: kept as printed, and flagged'),
  accepted: words.describe('Real words, names and abbreviations that the dictionary lacks'),
});

export type Spelling = z.infer<typeof spellingSchema>;

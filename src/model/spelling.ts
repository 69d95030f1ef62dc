import { z } from 'zod';

const words = z.array(z.string()).default([]);

/** A lower-case form also stands for the capitalised one, and its repair keeps the capital. */
export const spellingSchema = z
  .strictObject({
    format: z.literal(1),
    stems: z
      .record(z.string(), z.array(z.string()))
      .default({})
      .describe('The right start of a word, with its misprints'),
    words: z.record(z.string(), z.string()).default({}).describe('A misprinted word, and the word that is meant'),
    phrases: z.record(z.string(), z.string()).default({}).describe('Real words that are wrong in this company'),
    meanings: z
      .record(z.string(), z.string().min(1))
      .default({})
      .describe('Those of the misprints above that make sense and say something else, each with the evidence'),
    doubtful: words.describe('Words or phrases whose meant form is not evident: kept as printed, and flagged'),
    accepted: words.describe('Real words, names and abbreviations that the dictionary lacks'),
  })
  .superRefine(({ stems, words, phrases, meanings }, context) => {
    const listed = new Set([...Object.values(stems).flat(), ...Object.keys(words), ...Object.keys(phrases)]);
    for (const misprint of Object.keys(meanings).filter((key) => !listed.has(key)))
      context.addIssue({ code: 'custom', path: ['meanings', misprint], message: 'Not among stems, words or phrases' });
  });

export type Spelling = z.infer<typeof spellingSchema>;

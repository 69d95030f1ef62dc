import { z } from 'zod';
import { patterns } from './common.js';

/** The words that tell what kind of EU act a number such as 2015/35 belongs to. */
export const mentionWordsSchema = z.strictObject({ regulation: patterns, directive: patterns });

export type MentionWords = z.infer<typeof mentionWordsSchema>;

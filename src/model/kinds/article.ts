import { z } from 'zod';
import { FILERS } from '../filer.js';
import { baseFields } from './base.js';

const number = z.string().describe('As printed, without punctuation');

export const recitalSchema = z
  .strictObject({ kind: z.literal('recital'), ...baseFields, number })
  .describe('A recital');

export const articleSchema = z
  .strictObject({ kind: z.literal('article'), ...baseFields, number })
  .describe('An article: its label is its title');

export const obligationSchema = z
  .strictObject({
    kind: z.literal('obligation'),
    ...baseFields,
    article: z.string().describe('Number of the article; the point is in source.point'),
    filer: z.enum(FILERS),
    furtherFilers: z.array(z.enum(FILERS)).optional().describe('The others whom the same article addresses'),
    frequency: z.enum(['opening', 'quarterly', 'annual', 'disclosure', 'on-event', 'unstated']),
    condition: z.string().optional().describe('The words of the point that limit the duty, quoted'),
    provisos: z.array(z.string()).optional().describe('Other paragraphs of the article that limit it, quoted'),
  })
  .describe('The duty to file one variant: its text is the point that imposes it');

import { z } from 'zod';
import { baseFields } from './base.js';

export const listItemSchema = z
  .strictObject({
    kind: z.literal('list-item'),
    ...baseFields,
    list: z.enum(['asset-category', 'cic']),
    number: z.string().describe('The code in its list: 4, 48, A1, XL'),
  })
  .describe('An asset category or a CIC code: its text is the definition');

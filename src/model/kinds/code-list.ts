import { z } from 'zod';
import { baseFields } from './base.js';

export const listItemSchema = z
  .strictObject({
    kind: z.literal('list-item'),
    ...baseFields,
    list: z.enum(['asset-category', 'cic', 'value']),
    number: z.string().describe('The code in its list: 4, 48, A1, XL, s2c_PU:x10'),
  })
  .describe('An asset category, a CIC code, or a value of a closed list: its text is the definition');

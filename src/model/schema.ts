import { z } from 'zod';
import { amendmentSchema } from './kinds/amendment.js';
import { articleSchema, obligationSchema, recitalSchema } from './kinds/article.js';
import { listItemSchema } from './kinds/code-list.js';
import { axisSchema, templateEntrySchema } from './kinds/grid.js';
import { footnoteSchema, headingSchema, instructionSchema, remarksSchema } from './kinds/instruction.js';

export const entrySchema = z.discriminatedUnion('kind', [
  templateEntrySchema,
  remarksSchema,
  headingSchema,
  instructionSchema,
  footnoteSchema,
  axisSchema,
  amendmentSchema,
  recitalSchema,
  articleSchema,
  obligationSchema,
  listItemSchema,
]);

import { z } from 'zod';
import { changesSchema } from './kinds/base.js';

const line = z.int().positive();

export const correctionSchema = z
  .strictObject({
    line: z.union([line, z.array(line).min(1)]).describe('The source line, or several with the same fault'),
    expect: z.string().min(1).describe('Text that the line holds exactly once; a tab separates cells'),
    replace: z.string().optional().describe('What stands in its place; a line feed starts a new block'),
    changes: changesSchema.optional(),
    flag: z.string().optional().describe('For a fault that cannot be mended: the type of flag to put on the entry'),
    endsHeading: z.literal(true).optional().describe('The innermost heading over the entry ends just before it'),
    reason: z.string().min(1),
  })
  .refine(
    ({ replace, flag, endsHeading }) =>
      [replace, flag, endsHeading].filter((given) => given !== undefined).length === 1,
    'Give either replace or flag, or else endsHeading',
  )
  .refine(({ changes, replace }) => !changes || replace !== undefined, 'Only a replacement takes changes');

export const correctionFileSchema = z.strictObject({ format: z.literal(1), corrections: z.array(correctionSchema) });

export type Correction = z.infer<typeof correctionSchema>;

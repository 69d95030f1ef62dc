import { z } from 'zod';

export const exceptionSchema = z.strictObject({
  rule: z.string().describe('The rule of `qrt check` that the entries break'),
  entries: z.array(z.string()).min(1).describe('Their ids'),
  reason: z.string().min(1).describe('For the reader, who sees it as a flag on each entry'),
});

export const exceptionsFileSchema = z.strictObject({ format: z.literal(1), exceptions: z.array(exceptionSchema) });

/** A known fault of a source, which a check finds and no correction can mend. */
export type Exception = z.infer<typeof exceptionSchema>;

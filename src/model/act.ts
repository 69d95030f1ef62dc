import { z } from 'zod';
import { PURPOSES } from './form.js';
import { actIdSchema, langSchema, scopeSchema } from './kinds/base.js';

export const actSchema = z.strictObject({
  id: actIdSchema,
  name: z.string().describe('Short name for citations'),
  subject: z.string().optional().describe('What the act is about, in our words'),
  type: z.enum(['base', 'amending', 'taxonomy']),
  standing: z.enum(['in-force', 'repealed', 'unknown']),
  adopted: z.iso.date().optional(),
  appliesFrom: z.iso.date().optional(),
  repealedFrom: z.iso.date().optional(),
  repealedBy: actIdSchema.optional(),
  amends: actIdSchema.optional(),
  taxonomy: z.string().optional().describe('For a workbook: the version of the forms that its labels belong to'),
  scope: scopeSchema.optional().describe('The scope of every entry, where the act has only one'),
  annexScopes: z.record(z.string(), scopeSchema).optional().describe('Scope by annex numeral'),
  annexes: z.array(z.string()).optional().describe('The numerals of all its annexes; an import that lacks one warns'),
  purpose: z.enum(PURPOSES).optional().describe('Which entry points of its taxonomy hold its templates'),
  celex: z
    .string()
    .regex(/^[0-9A-Z()-]+$/)
    .optional()
    .describe('EUR-Lex document number'),
  credit: z.string().optional(),
  note: z.string().optional().describe('What a reader should know about the text at hand'),
  sources: z.array(z.strictObject({ lang: langSchema, sha256: z.string().regex(/^[0-9a-f]{64}$/) })),
});

export type Act = z.infer<typeof actSchema>;

/** Whether the shipped catalogue describes an act of the EU ahead of any text, which users fetch themselves. */
export const isAwaited = ({ celex, sources }: Act): boolean => celex !== undefined && sources.length === 0;

/**
 * One description of an act laid over another. An import made before the act was described could only say `unknown`,
 * and name it by its id: that hides nothing.
 */
export function layOver(below: Act | undefined, above: Act): Act {
  const act = { ...below, ...above };
  if (!below || !isAwaited(below)) return act;
  const { name, standing } = below;
  return { ...act, ...(above.name === above.id && { name }), ...(above.standing === 'unknown' && { standing }) };
}

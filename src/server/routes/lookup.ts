import { setImmediate } from 'node:timers/promises';
import { z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { LookupOptions, LookupResult } from '../../catalogue/types.js';
import { QrtError } from '../../model/error.js';
import { cellSchema, filingSchema, nameSchema } from '../form-schemas.js';
import { LIMITS } from '../limits.js';
import { type JsonInParts, json } from '../reply.js';
import { asJson, route } from '../route.js';
import {
  amendedField,
  amendedParameter,
  lookupParameters,
  recordSchema,
  referenceParameter,
  taxonomyParameter,
} from '../schemas.js';

/** After so long, a batch lets other requests have their turn. */
const TURN_MS = 5;
const CHUNK_LENGTH = 32_768;

const resultSchema = z
  .object({
    reference: z.string().describe('In canonical form'),
    matches: z.array(recordSchema).describe('The act in force first'),
    cells: z.array(cellSchema).describe("The cells that the codes name in every taxonomy, today's first"),
    filings: z.array(filingSchema).describe('For a reference without codes: its variants in every taxonomy'),
    notes: z.array(z.string()),
    name: nameSchema.optional().describe('Where there is no match in the language asked for: the name in it'),
    miss: z
      .object({ reason: z.string(), message: z.string(), nearest: z.array(z.string()), languages: z.array(z.string()) })
      .optional()
      .describe('Why there is no match'),
  })
  .openapi('LookupResult');

const narrowing = { ...lookupParameters, taxonomy: taxonomyParameter };

/** One mistyped reference does not spoil a batch. */
function lookupInBatch(catalogue: Catalogue, reference: string, options: LookupOptions): LookupResult {
  try {
    return catalogue.lookup(reference, options);
  } catch (error) {
    if (!(error instanceof QrtError) || error.code !== 'bad-reference') throw error;
    const miss = { reason: 'bad-reference' as const, message: error.message, nearest: [], languages: [] };
    return { reference, matches: [], cells: [], filings: [], notes: [], miss };
  }
}

async function* lookupEach(catalogue: Catalogue, refs: string[], options: LookupOptions): AsyncIterable<LookupResult> {
  let turnStart = performance.now();
  for (const ref of refs) {
    yield lookupInBatch(catalogue, ref, options);
    if (performance.now() - turnStart < TURN_MS) continue;
    await setImmediate();
    turnStart = performance.now();
  }
}

async function refuseIfTooLarge(results: AsyncIterable<LookupResult>): Promise<void> {
  let matches = 0;
  let cells = 0;
  for await (const result of results) {
    matches += result.matches.length;
    cells += result.cells.length;
    if (matches > LIMITS.batchMatches || cells > LIMITS.batchCells) {
      throw new QrtError(
        'too-large',
        `The batch has more than ${LIMITS.batchMatches} matches or ${LIMITS.batchCells} cells. Send fewer references, or name a language.`,
      );
    }
  }
}

async function* inParts(results: AsyncIterable<LookupResult>): JsonInParts {
  let text = '{"results":[';
  let separator = '';
  for await (const result of results) {
    text += separator + JSON.stringify(result);
    separator = ',';
    if (text.length < CHUNK_LENGTH) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(`${text}]}`);
}

export const lookup = route({
  name: 'lookup',
  summary: 'Everything that a reference names',
  query: z.object({ ref: referenceParameter, ...narrowing, amended: amendedParameter }),
  gives: asJson('The matches, or the reason why there are none', resultSchema),
  isQuick: true,
  answer: ({ ref, ...options }, catalogue) => json(catalogue.lookup(ref, options)),
});

export const lookupBatch = route({
  name: 'lookupBatch',
  path: 'lookup',
  summary: 'Look up many references at once',
  body: z.strictObject({
    refs: z.array(referenceParameter).max(LIMITS.batchReferences),
    ...narrowing,
    amended: amendedField,
  }),
  gives: asJson('A result for each reference, in order', z.object({ results: z.array(resultSchema) })),
  isQuick: true,
  async answer({ refs, ...options }, catalogue) {
    // Looked up twice and never held: the refusal must come before the first byte, and the reply can be 35 MB.
    await refuseIfTooLarge(lookupEach(catalogue, refs, options));
    return inParts(lookupEach(catalogue, refs, options));
  },
});

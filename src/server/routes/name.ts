import { z } from '@hono/zod-openapi';
import { QrtError } from '../../model/error.js';
import { nameSchema } from '../form-schemas.js';
import { route } from '../route.js';
import { lookupParameters, namingParameters, officialParameter, referenceParameter } from '../schemas.js';

export const name = route({
  name: 'name',
  summary: "What a reference is called, in plain text for a spreadsheet's WEBSERVICE",
  query: z.object({
    ref: referenceParameter,
    ...namingParameters,
    scope: lookupParameters.scope,
    official: officialParameter,
  }),
  gives: {
    description: 'The name alone',
    headers: z.object({ 'name-origin': nameSchema.shape.origin }),
    content: { 'text/plain': { schema: z.string() } },
  },
  isQuick: true,
  answer({ ref, lang, ...options }, catalogue) {
    // A look-up also names the values of closed lists.
    const named = catalogue.name(ref, lang, options) ?? catalogue.lookup(ref, { ...options, lang }).name;
    if (!named || (options.official && named.origin === 'working'))
      throw new QrtError('not-found', `${ref} has no ${options.official ? 'printed ' : ''}name in ${lang}.`);
    const headers = { 'content-type': 'text/plain; charset=utf-8', 'name-origin': named.origin };
    return { status: 200, headers, body: Buffer.from(named.name) };
  },
});

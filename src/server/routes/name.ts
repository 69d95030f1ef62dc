import { type OpenAPIHono, type RouteConfig, z } from '@hono/zod-openapi';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { QrtError } from '../../model/error.js';
import { nameSchema } from '../form-schemas.js';
import { lookupParameters, namingParameters, officialParameter, responses } from '../schemas.js';
import { referenceParameter } from './lookup.js';

const query = z.object({
  ref: referenceParameter,
  ...namingParameters,
  scope: lookupParameters.scope,
  official: officialParameter,
});

export function nameRoutes(api: OpenAPIHono, catalogue: Catalogue): void {
  const found = {
    description: 'The name alone',
    headers: z.object({ 'name-origin': nameSchema.shape.origin }),
    content: { 'text/plain': { schema: z.string() } },
  };
  const answers: RouteConfig['responses'] = { ...responses('', z.string()), 200: found };
  api.openapi(
    {
      method: 'get',
      path: '/name',
      operationId: 'name',
      summary: "What a reference is called, in plain text for a spreadsheet's WEBSERVICE",
      request: { query },
      responses: answers,
    },
    ({ req }) => {
      const { ref, lang, ...options } = req.valid('query');
      // A look-up also names the values of closed lists.
      const named = catalogue.name(ref, lang, options) ?? catalogue.lookup(ref, { ...options, lang }).name;
      if (!named || (options.official && named.origin === 'working'))
        throw new QrtError('not-found', `${ref} has no ${options.official ? 'printed ' : ''}name in ${lang}.`);
      return new Response(named.name, {
        headers: { 'content-type': 'text/plain; charset=utf-8', 'name-origin': named.origin },
      });
    },
  );
}

import { type RouteConfig, z } from '@hono/zod-openapi';
import type { HonoRequest } from 'hono';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { type Answer, JSON_TYPE, type JsonInParts } from './reply.js';

export const BASE = '/api/v1';

/** An operation of the API: a GET with a `query`, or a POST with a JSON `body`. */
export interface Route<Input extends z.ZodObject = z.ZodObject, Path extends z.ZodObject = z.ZodObject> {
  /** The id of the operation and, unless there is a `path`, its path. */
  name: string;
  path?: string;
  summary: string;
  params?: Path;
  query?: Input;
  body?: Input;
  gives: RouteConfig['responses'][200];
  /** It never takes long, or works in turns, so the server's main thread answers it. Other routes run in the pool. */
  isQuick?: boolean;
  answer(input: z.output<Input> & z.output<Path>, catalogue: Catalogue): Answer | Promise<JsonInParts>;
}

export const route = <Input extends z.ZodObject, Path extends z.ZodObject = z.ZodObject<Record<never, never>>>(
  described: Route<Input, Path>,
): Route => described as Route;

export const asJson = (description: string, schema: z.ZodType) => ({
  description,
  content: { [JSON_TYPE]: { schema } },
});

const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('A stable name for the kind of fault, such as bad-reference'),
    detail: z.string(),
  })
  .openapi('Problem');

/** A route as the OpenAPI document has it. */
export const operationOf = ({ name, path = name, summary, params, query, body, gives }: Route): RouteConfig => ({
  method: body ? 'post' : 'get',
  path: `${BASE}/${path}`,
  operationId: name,
  summary,
  request: { params, query, body: body && { required: true, content: { [JSON_TYPE]: { schema: body } } } },
  responses: {
    200: gives,
    '4XX': {
      description: 'The request is at fault',
      content: { 'application/problem+json': { schema: problemSchema } },
    },
  },
});

function validated(schema: z.ZodObject | undefined, given: unknown): Record<string, unknown> | undefined {
  const result = schema?.safeParse(given);
  if (!result?.error) return result?.data;
  const describe = ({ path, message }: z.core.$ZodIssue): string =>
    `${path.join('.') || 'Body'}: ${message.endsWith('received undefined') ? 'It is required' : message}.`;
  throw new QrtError('bad-request', result.error.issues.slice(0, 3).map(describe).join(' '));
}

/** A body is JSON whatever it is called, so that `curl -d` works. */
function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new QrtError('bad-request', 'Malformed JSON in request body.', { cause });
  }
}

/** What a request gives its route. */
export function inputOf({ params, query, body }: Partial<Route>, request: HonoRequest, text = '') {
  const given: Record<string, unknown> = {};
  for (const [name, values] of Object.entries(request.queries())) {
    // It would have no effect, as when `language` is typed for `lang`.
    if (!query || !Object.hasOwn(query.shape, name)) {
      const taken = query ? Object.keys(query.shape).join(', ') : body ? 'its options in the body' : 'none';
      throw new QrtError('bad-request', `There is no query parameter "${name}". This route takes ${taken}.`);
    }
    given[name] = values.length > 1 ? values : values[0];
  }
  const input = body ? validated(body, parseBody(text)) : validated(query, given);
  return { ...input, ...(params && validated(params, request.param())) };
}

import { OpenAPIHono, z } from '@hono/zod-openapi';
import type { MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { packageVersion } from '../platform/package-version.js';
import { lazy, memo } from '../util/memo.js';
import { methodNotAllowed, problem, problemOf } from './problem.js';
import { changesRoutes } from './routes/changes.js';
import { compareRoutes } from './routes/compare.js';
import { contentsRoutes } from './routes/contents.js';
import { coverageRoutes } from './routes/coverage.js';
import { explainRoutes } from './routes/explain.js';
import { lookupRoutes } from './routes/lookup.js';
import { nameRoutes } from './routes/name.js';
import { obligationRoutes } from './routes/obligations.js';
import { searchRoutes } from './routes/search.js';
import { translateRoutes } from './routes/translate.js';
import { responses } from './schemas.js';

const BASE = '/api/v1';
const ROUTES = [
  lookupRoutes,
  nameRoutes,
  explainRoutes,
  searchRoutes,
  contentsRoutes,
  obligationRoutes,
  changesRoutes,
  compareRoutes,
  coverageRoutes,
  translateRoutes,
];

function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const cause = message.endsWith('received undefined') ? 'It is required' : message;
  return `${path.join('.') || 'Body'}: ${cause}.`;
}

function ownRoutes(api: OpenAPIHono): void {
  const version = packageVersion();
  api.openapi(
    {
      method: 'get',
      path: '/health',
      operationId: 'health',
      summary: 'Whether the server is up',
      responses: responses('It is', z.object({ status: z.literal('ok'), version: z.string() })),
    },
    () => Response.json({ status: 'ok', version }, { headers: { 'cache-control': 'no-store' } }),
  );
  const description =
    'Labels and instructions of the Solvency II reporting templates. Only the Official Journal is authentic.';
  api.get('/openapi.json', () =>
    Response.json(api.getOpenAPI31Document({ openapi: '3.1.0', info: { title: 'qrt-atlas', version, description } })),
  );
}

/** A parameter that its route does not take would have no effect, as when `language` is typed for `lang`. */
function refuseUnknownParameters(api: OpenAPIHono): MiddlewareHandler {
  const routes = lazy(() => api.openAPIRegistry.definitions.flatMap((one) => (one.type === 'route' ? one.route : [])));
  const namesOf = memo((name) => {
    const route = routes().find(
      ({ method, path }) => `${method.toUpperCase()} ${BASE}${path.replace(/{(\w+)}/g, ':$1')}` === name,
    );
    return Object.keys((route?.request?.query as z.ZodObject | undefined)?.shape ?? {});
  });
  return ({ req }, next) => {
    const { method, path } = req.matchedRoutes.at(-1) ?? {};
    const known = namesOf(`${method} ${path}`);
    const unknown = method === 'ALL' ? undefined : Object.keys(req.queries()).find((name) => !known.includes(name));
    if (unknown === undefined) return next();
    const taken = known.join(', ') || (method === 'POST' ? 'its options in the body' : 'none');
    throw new QrtError('bad-request', `There is no query parameter "${unknown}". This route takes ${taken}.`);
  };
}

/** The app, with the routes under `/api/v1`. Every request passes `front` first, which the server gives. */
export function createApi(catalogue: Catalogue, front?: MiddlewareHandler): OpenAPIHono {
  const app = new OpenAPIHono({
    strict: false,
    defaultHook: (result) =>
      result.success
        ? undefined
        : problem(400, 'bad-request', result.error.issues.slice(0, 3).map(describeIssue).join(' ')),
  });
  const api = app.basePath(BASE);
  if (front) app.use(front);
  app.use(refuseUnknownParameters(api));
  for (const addRoutes of ROUTES) addRoutes(api, catalogue);
  ownRoutes(api);
  app.onError((error) =>
    error instanceof HTTPException ? problem(error.status, 'bad-request', `${error.message}.`) : problemOf(error),
  );
  app.notFound(({ req }) => {
    const takes = (method: string): boolean =>
      app.router.match(method, req.path)[0].some(([[, route]]) => route.method === method);
    const methods = req.path.startsWith('/api/') ? ['GET', 'POST'].filter(takes) : ['GET'];
    if (methods.length > 0) return methodNotAllowed(methods);
    return problem(404, 'not-found', `There is no such route. ${BASE}/openapi.json lists them.`);
  });
  return app;
}

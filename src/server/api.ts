import { OpenAPIHono, z } from '@hono/zod-openapi';
import { HTTPException } from 'hono/http-exception';
import type { Catalogue } from '../catalogue/catalogue.js';
import { packageVersion } from '../platform/package-version.js';
import { methodNotAllowed, problem, problemOf } from './problem.js';
import { changesRoutes } from './routes/changes.js';
import { compareRoutes } from './routes/compare.js';
import { contentsRoutes } from './routes/contents.js';
import { coverageRoutes } from './routes/coverage.js';
import { explainRoutes } from './routes/explain.js';
import { lookupRoutes } from './routes/lookup.js';
import { obligationRoutes } from './routes/obligations.js';
import { searchRoutes } from './routes/search.js';
import { translateRoutes } from './routes/translate.js';
import { responses } from './schemas.js';

const BASE = '/api/v1';
const ROUTES = [
  lookupRoutes,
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

/** The routes under `/api/v1`. Caching, compression and CORS are the server's part. */
export function createApi(catalogue: Catalogue): OpenAPIHono {
  const api = new OpenAPIHono({
    strict: false,
    defaultHook: (result) =>
      result.success
        ? undefined
        : problem(400, 'bad-request', result.error.issues.slice(0, 3).map(describeIssue).join(' ')),
  }).basePath(BASE);
  for (const addRoutes of ROUTES) addRoutes(api, catalogue);
  ownRoutes(api);
  api.onError((error) =>
    error instanceof HTTPException ? problem(error.status, 'bad-request', `${error.message}.`) : problemOf(error),
  );
  api.notFound(({ req }) => {
    const methods = ['GET', 'POST'].filter((method) => api.router.match(method, req.path)[0].length > 0);
    if (methods.length > 0) return methodNotAllowed(methods);
    return problem(404, 'not-found', `There is no such route. ${BASE}/openapi.json lists them.`);
  });
  return api;
}

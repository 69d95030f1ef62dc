import { OpenAPIHono, z } from '@hono/zod-openapi';
import type { Context } from 'hono';
import type { Catalogue } from '../catalogue/catalogue.js';
import { packageVersion } from '../platform/package-version.js';
import { methodNotAllowed, problem, problemOf } from './problem.js';
import { type Answer, type JsonInParts, json } from './reply.js';
import { asJson, BASE, inputOf, operationOf, route } from './route.js';
import { changes } from './routes/changes.js';
import { compare } from './routes/compare.js';
import { acts, template, templates } from './routes/contents.js';
import { coverage } from './routes/coverage.js';
import { explain, explainLong } from './routes/explain.js';
import { lookup, lookupBatch } from './routes/lookup.js';
import { name } from './routes/name.js';
import { obligations } from './routes/obligations.js';
import { search } from './routes/search.js';
import { translate } from './routes/translate.js';

const INFO = {
  title: 'qrt-atlas',
  version: packageVersion(),
  description:
    'Labels and instructions of the Solvency II reporting templates. Only the Official Journal is authentic.',
};

const health = route({
  name: 'health',
  summary: 'Whether the server is up',
  gives: asJson('It is', z.object({ status: z.literal('ok'), version: z.string() })),
  isQuick: true,
  answer: () => json({ status: 'ok', version: INFO.version }, { 'cache-control': 'no-store' }),
});

const ROUTES = [
  lookup,
  lookupBatch,
  name,
  explain,
  explainLong,
  search,
  acts,
  templates,
  template,
  obligations,
  changes,
  compare,
  coverage,
  translate,
  health,
];

/** Answers a request, given its body. */
export type Work = (body?: string) => Answer | Promise<JsonInParts>;

/** Decides whether and where the work for a request is done, and sends the answer. */
export type Front = (context: Context, work: Work, isQuick?: boolean) => Promise<Response>;

const directly: Front = async ({ req }, work) => {
  const answer = await req.text().then<Answer | JsonInParts>(work).catch(problemOf);
  return 'body' in answer ? new Response(answer.body as BodyInit, answer) : new Response(answer as unknown as BodyInit);
};

/** The app, with the routes under `/api/v1`. It has no middleware, which would slow down every look-up. */
export function createApi(catalogue: Catalogue, front = directly): OpenAPIHono {
  const app = new OpenAPIHono({ strict: false });
  for (const route of ROUTES) {
    const operation = operationOf(route);
    app.openAPIRegistry.registerPath(operation);
    app.on(operation.method, operation.path.replace(/{(\w+)}/g, ':$1'), (context) =>
      front(context, (body) => route.answer(inputOf(route, context.req, body), catalogue), route.isQuick),
    );
  }
  app.get(`${BASE}/openapi.json`, (context) =>
    front(context, () => {
      inputOf({}, context.req);
      return json(app.getOpenAPI31Document({ openapi: '3.1.0', info: INFO }));
    }),
  );
  app.notFound((context) => {
    const { path, method: asked } = context.req;
    const isPage = !path.startsWith('/api/');
    const methods = isPage ? ['GET'] : ['GET', 'POST'].filter((method) => app.router.match(method, path)[0].length > 0);
    const refusal = (): Answer =>
      methods.length > 0
        ? methodNotAllowed(methods)
        : problem(404, 'not-found', `There is no such route. ${BASE}/openapi.json lists them.`);
    // The pool has the site.
    return front(context, refusal, !isPage || (asked !== 'GET' && asked !== 'HEAD'));
  });
  return app;
}

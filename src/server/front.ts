import type { IncomingMessage, RequestListener } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { LRUCache } from 'lru-cache';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import type { Guard } from './access.js';
import { createApi } from './api.js';
import { LIMITS } from './limits.js';
import type { Pool } from './pool.js';
import { problem, problemOf } from './problem.js';
import { answerOf, asAsked, type Reply, respondInParts, toReply } from './reply.js';

const CACHE_BYTES = 24 * 2 ** 20;
const PREFLIGHT = {
  'access-control-allow-methods': 'GET, HEAD, POST',
  'access-control-allow-headers': 'content-type, if-none-match',
  'access-control-max-age': '86400',
};
/** What the main thread answers itself: it never takes long, or works in turns. Any other route runs in the pool. */
const QUICK = /^\/api\/v1\/(?:health|lookup|name|acts)$/;

/** One spelling for each file of the site, so that neither a query nor an escape has it made again. */
function addressOf({ url, path }: Context['req']): string {
  const target = url.slice(url.indexOf('/', 'http://'.length));
  try {
    decodeURIComponent(target);
  } catch (cause) {
    throw new QrtError('bad-url', 'The URL is not well formed. Percent-encode it as UTF-8.', { cause });
  }
  if (path.startsWith('/api/')) return target;
  return new URL(url).pathname.split('/').map(decodeURIComponent).map(encodeURIComponent).join('/');
}

async function bodyOf(incoming: IncomingMessage): Promise<string> {
  const parts: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const part of incoming.iterator({ destroyOnReturn: false })) {
      bytes += part.length;
      if (bytes > LIMITS.bodyBytes) break;
      parts.push(part);
    }
  } catch (cause) {
    throw new QrtError('bad-request', 'The body broke off.', { cause });
  }
  if (bytes > LIMITS.bodyBytes) throw new QrtError('too-large', `The body is larger than ${LIMITS.bodyBytes} bytes.`);
  return new TextDecoder().decode(Buffer.concat(parts));
}

/** The app, and what stands before its routes: who may ask, the limits, the cache, and the choice of a thread. */
export function createListener(catalogue: Catalogue, pool: Pool, guard: Guard): RequestListener {
  // The catalogue does not change while a server runs. A size allows for the compressed body and the headers.
  const cache = new LRUCache<string, Reply>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ plain }, address) => Math.ceil(1.3 * plain.body.length) + address.length + 2048,
  });

  /** A response is one that no cache keeps. */
  async function answer(context: Context<{ Bindings: HttpBindings }>, next: Next): Promise<Reply | Response> {
    const { req, env } = context;
    const { method, url = '' } = env.incoming;
    if (url.length > LIMITS.urlLength)
      return problem(414, 'too-large', `The URL is longer than ${LIMITS.urlLength} characters.`);
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: PREFLIGHT });
    const address = addressOf(req);
    const here = (): Promise<Response> => next().then(() => context.res);
    if (method === 'POST' && address.startsWith('/api/')) {
      const body = await bodyOf(env.incoming);
      if (!QUICK.test(req.path)) return toReply(await pool.ask(address, body), false);
      // The body is JSON whatever it is called, so that `curl -d` works.
      req.raw = new Request(req.url, { method, body, headers: { 'content-type': 'application/json' } });
    }
    if (method !== 'GET' && method !== 'HEAD') return here();
    const cached = cache.get(address);
    if (cached) return cached;
    const made = await (QUICK.test(req.path) ? answerOf(await here()) : pool.ask(address));
    const { location } = made.headers;
    if (location) return toReply({ ...made, headers: { location: location + new URL(req.url).search } });
    const reply = cache.get(address) ?? toReply(made);
    if (reply.etag) cache.set(address, reply);
    return reply;
  }

  const front: MiddlewareHandler = async (context, next) => {
    const { headers } = (context.env as HttpBindings).incoming;
    const { refusal, granted } = guard(headers);
    const made = refusal ? problem(403, 'forbidden', refusal) : await answer(context, next).catch(problemOf);
    // Hono would otherwise copy the headers of the route's response into ours.
    context.res = undefined;
    if (!('plain' in made) && made.status === 200 && made.body) {
      context.res = respondInParts(made.body, headers, granted);
    } else {
      const { body, ...init } = await asAsked('plain' in made ? made : toReply(await answerOf(made)), headers, granted);
      context.res = new Response(body.length > 0 ? (body as BodyInit) : null, init);
    }
  };

  const app = getRequestListener(createApi(catalogue, front).fetch, { hostname: 'localhost' });
  // A reply that is in the cache would take half as long again through the app.
  return (request, response) => {
    const cached = request.method === 'GET' && cache.get(request.url ?? '');
    const access = cached && guard(request.headers);
    if (!access || access.refusal) return app(request, response);
    return asAsked(cached, request.headers, access.granted).then(({ status, headers, body }) =>
      response.writeHead(status, headers).end(body),
    );
  };
}

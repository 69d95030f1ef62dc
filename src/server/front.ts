import type { IncomingMessage, RequestListener } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import { LRUCache } from 'lru-cache';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { readStream } from '../platform/read-stream.js';
import type { Guard } from './access.js';
import { createApi, type Front, type Work } from './api.js';
import { LIMITS } from './limits.js';
import type { Pool } from './pool.js';
import { problem, problemOf } from './problem.js';
import { type Answer, type JsonInParts, type Reply, send, sendInParts, toReply } from './reply.js';

const CACHE_BYTES = 24 * 2 ** 20;
const PREFLIGHT = {
  'access-control-allow-methods': 'GET, HEAD, POST',
  'access-control-allow-headers': 'content-type, if-none-match',
  'access-control-max-age': '86400',
};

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
  const tooLarge = (): Error => new QrtError('too-large', `The body is larger than ${LIMITS.bodyBytes} bytes.`);
  const parts = incoming.iterator({ destroyOnReturn: false });
  const body = await readStream(parts, LIMITS.bodyBytes, tooLarge).catch((cause) => {
    throw cause instanceof QrtError ? cause : new QrtError('bad-request', 'The body broke off.', { cause });
  });
  return new TextDecoder().decode(body);
}

/** The app, and what stands before its routes: who may ask, the limits, the cache, and the choice of a thread. */
export function createListener(catalogue: Catalogue, pool: Pool, guard: Guard): RequestListener {
  // The catalogue does not change while a server runs. A size allows for the compressed body and the headers.
  const cache = new LRUCache<string, Reply>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ plain }, address) => Math.ceil(1.3 * plain.body.length) + address.length + 2048,
  });

  async function answer({ req, env }: Context, work: Work, isQuick = false): Promise<Reply | JsonInParts> {
    const { incoming } = env as HttpBindings;
    const { method, url = '' } = incoming;
    if (url.length > LIMITS.urlLength)
      return toReply(problem(414, 'too-large', `The URL is longer than ${LIMITS.urlLength} characters.`));
    if (method === 'OPTIONS') return toReply({ status: 204, headers: PREFLIGHT, body: new Uint8Array() });
    const address = addressOf(req);
    if (method !== 'GET' && method !== 'HEAD') {
      const body = method === 'POST' && address.startsWith('/api/') ? await bodyOf(incoming) : undefined;
      const made = await (isQuick ? work(body) : pool.ask(address, body));
      return 'body' in made ? toReply(made, false) : made;
    }
    const cached = cache.get(address);
    if (cached) return cached;
    const made = isQuick ? (work() as Answer) : await pool.ask(address);
    const { location } = made.headers;
    if (location) return toReply({ ...made, headers: { location: location + new URL(req.url).search } });
    const reply = cache.get(address) ?? toReply(made);
    if (reply.etag) cache.set(address, reply);
    return reply;
  }

  const front: Front = async (context, work, isQuick) => {
    const { incoming, outgoing } = context.env as HttpBindings;
    const made = await answer(context, work, isQuick).catch((error) => toReply(problemOf(error)));
    const { granted } = guard(incoming.headers);
    if ('plain' in made) send(made, outgoing, granted);
    else sendInParts(made, outgoing, granted);
    return RESPONSE_ALREADY_SENT;
  };

  // With the adapter's own `Response`, the answer to a HEAD would be sent twice.
  const app = getRequestListener(createApi(catalogue, front).fetch, {
    hostname: 'localhost',
    overrideGlobalObjects: false,
  });
  // A reply that is in the cache would take half as long again through the app.
  return (request, response) => {
    const { refusal, granted } = guard(request.headers);
    if (refusal) return send(toReply(problem(403, 'forbidden', refusal)), response, granted);
    const cached = request.method === 'GET' && cache.get(request.url ?? '');
    return cached ? send(cached, response, granted) : app(request, response);
  };
}

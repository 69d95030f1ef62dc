import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { createApi } from './api.js';
import { Lane } from './lane.js';
import { LIMITS } from './limits.js';
import { answerPlainLookup } from './plain-lookup.js';
import { methodNotAllowed, problem, problemOf } from './problem.js';
import { type Answer, answerOf, type Reply, send, toReply } from './reply.js';
import { ReplyCache } from './reply-cache.js';
import { listenerWithBody } from './with-body.js';

const CACHE_BYTES = 32 * 1024 * 1024;
const PREFLIGHT = {
  'access-control-allow-methods': 'GET, HEAD, POST',
  'access-control-allow-headers': 'content-type, if-none-match',
  'access-control-max-age': '86400',
};

/** What the main thread answers itself, because it never takes long. */
const QUICK = /^\/api\/v1\/(?:health|lookup|acts)\/?$/;
/** What can take seconds to make, and so must not stand in line with the pages. */
const DOWNLOAD = /^\/(?:downloads|bundles)\//;

const isRead = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';

function urlOf(target: string): URL {
  try {
    decodeURIComponent(target);
    return new URL(target.startsWith('/') ? `http://localhost${target}` : target);
  } catch (cause) {
    throw new QrtError('bad-url', 'The URL is not well formed. Percent-encode it as UTF-8.', { cause });
  }
}

/** One spelling for each file of the site, so that neither a query nor an escape has it made again. */
const sitePathOf = ({ pathname }: URL): string =>
  pathname.split('/').map(decodeURIComponent).map(encodeURIComponent).join('/');

export interface Handler {
  listener: RequestListener;
  close(): Promise<unknown>;
}

/** Answers `/api/` from the API and the rest from the site. */
export function createHandler(catalogue: Catalogue): Handler {
  const api = createApi(catalogue);
  const withBody = listenerWithBody(api);
  const cache = new ReplyCache(CACHE_BYTES);
  const newLane = (): Lane => new Lane((path) => catalogue.compiled(path));
  const lanes = { api: newLane(), pages: newLane(), downloads: newLane() };

  function kept(address: string, answer: Answer): Reply {
    const reply = cache.get(address) ?? toReply(answer);
    if (reply.etag) cache.set(address, reply);
    return reply;
  }

  async function readApi({ pathname, search }: URL): Promise<Reply> {
    const address = pathname + search;
    if (!QUICK.test(pathname)) return cache.get(address) ?? kept(address, await lanes.api.ask(address));
    return kept(address, await answerOf(await api.request(`http://localhost${address}`)));
  }

  async function readSite(url: URL): Promise<Reply> {
    const path = sitePathOf(url);
    const cached = cache.get(path);
    if (cached) return cached;
    const answer = await (DOWNLOAD.test(path) ? lanes.downloads : lanes.pages).ask(path);
    const { location } = answer.headers;
    return location ? toReply({ ...answer, headers: { location: location + url.search } }) : kept(path, answer);
  }

  /** Undefined where the request was handed on. */
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<Reply | Response | undefined> {
    const { method, url: target = '/' } = request;
    if (target.length > LIMITS.urlLength)
      return problem(414, 'too-large', `The URL is longer than ${LIMITS.urlLength} characters.`);
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: PREFLIGHT });
    const url = urlOf(target);
    const inApi = url.pathname.startsWith('/api/');
    if (isRead(request)) return inApi ? readApi(url) : readSite(url);
    if (!inApi) return methodNotAllowed(['GET']);
    // Fetch has no request with the method TRACE, and no route has any method but GET and POST.
    if (method !== 'POST') return api.request(`http://localhost${url.pathname}`, { method: 'DELETE' });
    withBody(request, response);
    return undefined;
  }

  function replyAtOnce(target: string): Reply | undefined {
    const cached = cache.get(target);
    if (cached || target.length > LIMITS.urlLength) return cached;
    const found = answerPlainLookup(catalogue, target);
    return found && kept(target, found);
  }

  const listener: RequestListener = (request, response) => {
    const ready = isRead(request) && replyAtOnce(request.url ?? '/');
    if (ready) return send(ready, request, response);
    answer(request, response)
      .catch(problemOf)
      .then(async (made) => {
        if (made) send(made instanceof Response ? toReply(await answerOf(made)) : made, request, response);
      })
      .catch((error) => {
        console.error(error);
        response.destroy();
      });
  };
  return { listener, close: () => Promise.all(Object.values(lanes).map((lane) => lane.close())) };
}

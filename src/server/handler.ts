import type { IncomingMessage, RequestListener } from 'node:http';
import type { Site, SiteFile } from '../../site/index.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { createApi } from './api.js';
import { LIMITS } from './limits.js';
import { problem, problemOf } from './problem.js';
import { send, toReply } from './reply.js';
import { ReplyCache } from './reply-cache.js';

const CACHE_BYTES = 32 * 1024 * 1024;
const PREFLIGHT = {
  'access-control-allow-methods': 'GET, HEAD, POST',
  'access-control-allow-headers': 'content-type, if-none-match',
  'access-control-max-age': '86400',
};

const isRead = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';

function urlOf(target: string): URL {
  try {
    decodeURIComponent(target);
    return new URL(target.startsWith('/') ? `http://localhost${target}` : target);
  } catch (cause) {
    throw new QrtError('bad-url', 'The URL is not well formed. Percent-encode it as UTF-8.', { cause });
  }
}

/** Refuses as soon as the body is known to be too large. The rest is discarded, so the client can read the refusal. */
function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(new QrtError('too-large', `The body is larger than ${LIMITS.bodyBytes} bytes.`));
    const chunks: Buffer[] = [];
    let size = 0;
    if (Number(request.headers['content-length']) > LIMITS.bodyBytes) refuse();
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.bodyBytes) refuse();
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', (cause) => reject(new QrtError('bad-request', 'The request broke off.', { cause })));
  });
}

const fileResponse = ({ type, body }: SiteFile, status: number): Response =>
  new Response(body as BodyInit, { status, headers: { 'content-type': type } });

/** Answers `/api/` from the API and the rest from the site. No path is ever looked up on disk. */
export function createHandler(catalogue: Catalogue): RequestListener {
  const api = createApi(catalogue);
  const cache = new ReplyCache(CACHE_BYTES);
  let site: Promise<Site> | undefined;

  async function page(path: string): Promise<Response> {
    // Loaded on first use, so that the API is up at once and a server that only answers it stays small.
    site ??= import('../../site/index.js').then(({ createSite }) => createSite(catalogue));
    const file = await (await site).get(decodeURIComponent(path.slice(1)));
    return file ? fileResponse(file, 200) : fileResponse((await site).notFound(), 404);
  }

  async function answer(request: IncomingMessage): Promise<Response> {
    const { method, url: target = '/' } = request;
    if (target.length > LIMITS.urlLength)
      return problem(414, 'too-large', `The URL is longer than ${LIMITS.urlLength} characters.`);
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: PREFLIGHT });
    const url = urlOf(target);
    const inApi = url.pathname.startsWith('/api/');
    const address = `http://localhost${url.pathname}${url.search}`;
    if (isRead(request)) return inApi ? api.request(address) : page(url.pathname);
    if (!inApi || method !== 'POST') {
      return problem(405, 'method-not-allowed', 'The catalogue can only be read.', {
        allow: inApi ? 'GET, HEAD, POST' : 'GET, HEAD',
      });
    }
    // The body is JSON whatever it is called, so that `curl -d` works.
    return api.request(address, {
      method,
      body: await readBody(request),
      headers: { 'content-type': 'application/json' },
    });
  }

  return (request, response) => {
    const { url = '/' } = request;
    const cached = isRead(request) && cache.get(url);
    if (cached) return send(cached, request, response);
    answer(request)
      .catch(problemOf)
      .then((answered) => toReply(answered, isRead(request)))
      .then((reply) => {
        if (reply.etag) cache.set(url, reply);
        send(reply, request, response);
      })
      .catch((error) => {
        console.error(error);
        response.destroy();
      });
  };
}

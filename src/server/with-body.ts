import type { RequestListener } from 'node:http';
import { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { createGzip } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import type { OpenAPIHono } from '@hono/zod-openapi';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { LIMITS } from './limits.js';
import { problem, problemOf } from './problem.js';
import { acceptsGzip, commonHeaders } from './reply.js';

/** Not by CompressionStream, which in Node 20 reads on however slowly the client does. */
function zipped(body: BodyInit): BodyInit {
  const chunks = Readable.from(body as unknown as AsyncIterable<Uint8Array>, { objectMode: false });
  return ReadableStream.from(chunks.compose(createGzip())) as unknown as BodyInit;
}

/** Answers the API's requests other than GET and HEAD. Their replies are streamed, and never kept. */
export function listenerWithBody(api: OpenAPIHono): RequestListener {
  const tooLarge = (): Response => problem(413, 'too-large', `The body is larger than ${LIMITS.bodyBytes} bytes.`);
  const app = new Hono()
    .use(bodyLimit({ maxSize: LIMITS.bodyBytes, onError: tooLarge }))
    // The body is JSON whatever it is called, so that `curl -d` works.
    .all('*', async ({ req }) =>
      api.request(req.url, {
        method: req.method,
        body: await req.text(),
        headers: { 'content-type': 'application/json' },
      }),
    )
    .onError(problemOf);

  async function respond(request: Request): Promise<Response> {
    const { status, headers: own, body } = await app.fetch(request);
    const headers = { ...commonHeaders(), vary: 'accept-encoding', ...Object.fromEntries(own) };
    return body && status === 200 && acceptsGzip(request.headers.get('accept-encoding'))
      ? new Response(zipped(body), { status, headers: { ...headers, 'content-encoding': 'gzip' } })
      : new Response(body, { status, headers });
  }
  return getRequestListener(respond, { hostname: 'localhost', overrideGlobalObjects: false });
}

import { hash } from 'node:crypto';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const COMPRESSIBLE = /^text\/|json|javascript|xml/;
const SMALLEST_COMPRESSED = 1024;

/** A response as plain data, which can pass between threads. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array;
}

interface Encoding {
  headers: OutgoingHttpHeaders;
  body: Uint8Array;
}

/** A response that is ready to be sent any number of times. */
export interface Reply {
  status: number;
  etag: string | undefined;
  plain: Encoding;
  compressible: boolean;
  /** Made when first asked for. */
  zipped?: Promise<Encoding>;
}

export const commonHeaders = (): Record<string, string> => ({
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'etag',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
});

export async function answerOf(response: Response): Promise<Answer> {
  const body = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: Object.fromEntries(response.headers), body };
}

export function toReply({ status, headers: own, body }: Answer): Reply {
  // Weak, because the plain and the compressed body share it.
  const etag = status === 200 ? `W/"${hash('sha1', body, 'base64url')}"` : undefined;
  const compressible = body.length >= SMALLEST_COMPRESSED && COMPRESSIBLE.test(own['content-type'] ?? '');
  const headers: OutgoingHttpHeaders = commonHeaders();
  if (etag) Object.assign(headers, { 'cache-control': 'no-cache', etag });
  if (compressible) headers.vary = 'accept-encoding';
  if (status !== 204) headers['content-length'] = body.length;
  return { status, etag, plain: { headers: Object.assign(headers, own), body }, compressible };
}

/** By RFC 9110: a coding that is not named has the weight of `*`. */
export function acceptsGzip(header: string | null | undefined): boolean {
  const weightOf = (coding: string): number | undefined => {
    const offer = new RegExp(String.raw`(?:^|,) *${coding} *(?:; *q=([\d.]+))? *(?:,|$)`, 'i').exec(header ?? '');
    return offer ? Number(offer[1] ?? 1) : undefined;
  };
  return Boolean(header) && (weightOf('(?:x-)?gzip') ?? weightOf('\\*') ?? 0) > 0;
}

async function zip({ headers, body }: Encoding): Promise<Encoding> {
  // Copied, because zlib hands back a slice of a larger buffer that a cache would keep alive.
  const zipped = Buffer.from(await promisify(gzip)(body));
  return { headers: { ...headers, 'content-encoding': 'gzip', 'content-length': zipped.length }, body: zipped };
}

/** Sends a reply in the form that the request asks for: unchanged since last time, compressed, or plain. */
export function send(reply: Reply, request: IncomingMessage, response: ServerResponse): void {
  const write = ({ headers, body }: Encoding): void => void response.writeHead(reply.status, headers).end(body);
  const known = request.headers['if-none-match'];
  if (known && reply.etag && (known === '*' || known.includes(reply.etag.slice('W/'.length)))) {
    const { 'content-length': _length, 'content-type': _type, ...headers } = reply.plain.headers;
    response.writeHead(304, headers).end();
  } else if (!reply.compressible || !acceptsGzip(request.headers['accept-encoding'])) write(reply.plain);
  else {
    reply.zipped ??= zip(reply.plain).catch(() => reply.plain);
    reply.zipped.then(write);
  }
}

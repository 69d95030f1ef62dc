import { hash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGzip, gzip } from 'node:zlib';

type Fields = Record<string, string>;
const COMPRESSIBLE = /^text\/|json|javascript|xml/;
const SMALLEST_COMPRESSED = 1024;

/** A response as plain data, which can pass between threads. */
export interface Answer {
  status: number;
  headers: Fields;
  body: Uint8Array;
}

/** A body that is never held whole. */
export type JsonInParts = AsyncIterable<Uint8Array>;

/** A response that is ready to be sent any number of times. */
export interface Reply {
  etag: string | undefined;
  plain: Answer;
  compressible: boolean;
  /** Made when first asked for. */
  zipped?: Promise<Answer>;
}

const COMMON: Fields = { 'x-content-type-options': 'nosniff', 'cache-control': 'no-store' };
export const JSON_TYPE = 'application/json';

export const json = (data: unknown, headers?: Fields): Answer => ({
  status: 200,
  headers: { 'content-type': JSON_TYPE, ...headers },
  body: Buffer.from(JSON.stringify(data)),
});

export function toReply({ status, headers: own, body }: Answer, isKept = true): Reply {
  // Weak, because the plain and the compressed body share it.
  const etag = isKept && status === 200 ? `W/"${hash('sha1', body, 'base64url')}"` : undefined;
  const compressible = body.length >= SMALLEST_COMPRESSED && COMPRESSIBLE.test(own['content-type'] ?? '');
  const headers: Fields = { ...COMMON };
  if (etag) Object.assign(headers, { 'cache-control': 'no-cache', etag });
  if (compressible) headers.vary = 'accept-encoding';
  if (status !== 204) headers['content-length'] = String(body.length);
  return { etag, plain: { status, headers: Object.assign(headers, own), body }, compressible };
}

/** By RFC 9110: a coding that is not named has the weight of `*`. */
export function acceptsGzip(header = ''): boolean {
  const weightOf = (coding: string): number | undefined => {
    const offer = new RegExp(String.raw`(?:^|,) *${coding} *(?:; *q=([\d.]+))? *(?:,|$)`, 'i').exec(header);
    return offer ? Number(offer[1] ?? 1) : undefined;
  };
  return (weightOf('(?:x-)?gzip') ?? weightOf('\\*') ?? 0) > 0;
}

async function zip({ status, headers, body }: Answer): Promise<Answer> {
  // Copied, because zlib hands back a slice of a larger buffer that a cache would keep alive.
  const zipped = Buffer.from(await promisify(gzip)(body));
  const own = { 'content-encoding': 'gzip', 'content-length': String(zipped.length) };
  return { status, headers: { ...headers, ...own }, body: zipped };
}

/** Sends a reply in the form that the request asks for: unchanged since last time, compressed, or plain. */
export function send(reply: Reply, response: ServerResponse, access: Fields): void {
  const { 'if-none-match': known, 'accept-encoding': accepted } = response.req.headers;
  const write = ({ status, headers, body }: Answer): unknown =>
    response.writeHead(status, Object.assign({}, headers, access)).end(body);
  if (known && reply.etag && (known === '*' || known.includes(reply.etag.slice('W/'.length)))) {
    const { 'content-length': _length, 'content-type': _type, ...headers } = reply.plain.headers;
    write({ status: 304, headers, body: new Uint8Array() });
  } else if (reply.compressible && accepted && acceptsGzip(accepted)) {
    reply.zipped ??= zip(reply.plain).catch(() => reply.plain);
    void reply.zipped.then(write);
  } else write(reply.plain);
}

export function sendInParts(parts: JsonInParts, response: ServerResponse, access: Fields): void {
  const headers = { ...COMMON, 'content-type': JSON_TYPE, vary: 'accept-encoding', ...access };
  const sent = acceptsGzip(response.req.headers['accept-encoding'])
    ? pipeline(parts, createGzip(), response.writeHead(200, { ...headers, 'content-encoding': 'gzip' }))
    : pipeline(parts, response.writeHead(200, headers));
  // A client that leaves is no fault, and a fault of ours cuts the reply off.
  sent.catch(() => undefined);
}

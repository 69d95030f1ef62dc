import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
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

type Encoding = Omit<Answer, 'status'>;

/** A response that is ready to be sent any number of times. */
export interface Reply {
  status: number;
  etag: string | undefined;
  plain: Encoding;
  compressible: boolean;
  /** Made when first asked for. */
  zipped?: Promise<Encoding>;
}

const COMMON: Fields = { 'x-content-type-options': 'nosniff', 'cache-control': 'no-store' };
const JSON_TYPE: Fields = { 'content-type': 'application/json' };

/** Reading a body back through a web stream would take longer than a look-up, so this response keeps its bytes. */
export function jsonResponse(data: unknown): Response {
  const answer = { status: 200, headers: JSON_TYPE, body: Buffer.from(JSON.stringify(data)) };
  return Object.assign(new Response(answer.body, { headers: JSON_TYPE }), { answer });
}

export async function answerOf(response: Response & { answer?: Answer }): Promise<Answer> {
  if (response.answer) return response.answer;
  const body = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: Object.fromEntries(response.headers), body };
}

export function toReply({ status, headers: own, body }: Answer, isKept = true): Reply {
  // Weak, because the plain and the compressed body share it.
  const etag = isKept && status === 200 ? `W/"${hash('sha1', body, 'base64url')}"` : undefined;
  const compressible = body.length >= SMALLEST_COMPRESSED && COMPRESSIBLE.test(own['content-type'] ?? '');
  const headers: Fields = { ...COMMON };
  if (etag) Object.assign(headers, { 'cache-control': 'no-cache', etag });
  if (compressible) headers.vary = 'accept-encoding';
  if (status !== 204) headers['content-length'] = String(body.length);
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
  return { headers: { ...headers, 'content-encoding': 'gzip', 'content-length': String(zipped.length) }, body: zipped };
}

/** A reply in the form that the request asks for: unchanged since last time, compressed, or plain. */
export async function asAsked(reply: Reply, asked: IncomingHttpHeaders, access: Fields): Promise<Answer> {
  const known = asked['if-none-match'];
  if (known && reply.etag && (known === '*' || known.includes(reply.etag.slice('W/'.length)))) {
    const { 'content-length': _length, 'content-type': _type, ...headers } = reply.plain.headers;
    return { status: 304, headers: { ...headers, ...access }, body: new Uint8Array() };
  }
  const compress = reply.compressible && acceptsGzip(asked['accept-encoding']);
  if (compress) reply.zipped ??= zip(reply.plain).catch(() => reply.plain);
  const { headers, body } = (compress && (await reply.zipped)) || reply.plain;
  return { status: reply.status, headers: Object.assign({}, headers, access), body };
}

/** A body that is never held whole. CompressionStream would read on however slowly the client does. */
export function respondInParts(body: BodyInit, asked: IncomingHttpHeaders, access: Fields): Response {
  const headers = { ...COMMON, ...JSON_TYPE, vary: 'accept-encoding', ...access };
  if (!acceptsGzip(asked['accept-encoding'])) return new Response(body, { headers });
  const parts = Readable.from(body as unknown as AsyncIterable<Uint8Array>, { objectMode: false });
  // A fault reaches the reader of the stream; a client that leaves is none.
  const zipped = ReadableStream.from(pipeline(parts, createGzip(), () => undefined));
  return new Response(zipped as unknown as BodyInit, { headers: { ...headers, 'content-encoding': 'gzip' } });
}

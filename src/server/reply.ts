import { hash } from 'node:crypto';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const COMPRESSIBLE = /^text\/|json|javascript|xml/;
const SMALLEST_COMPRESSED = 1024;

interface Encoding {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** A response that is ready to be sent any number of times. */
export interface Reply {
  status: number;
  etag: string | undefined;
  plain: Encoding;
  compressible: boolean;
  /** Made when first asked for. */
  zipped?: Encoding;
}

export async function toReply(response: Response, cacheable: boolean): Promise<Reply> {
  const body = Buffer.from(await response.arrayBuffer());
  // Weak, because the plain and the compressed body share it.
  const etag = cacheable && response.status === 200 ? `W/"${hash('sha1', body, 'base64url')}"` : undefined;
  const compressible =
    body.length >= SMALLEST_COMPRESSED && COMPRESSIBLE.test(response.headers.get('content-type') ?? '');
  const headers = {
    'access-control-allow-origin': '*',
    'access-control-expose-headers': 'etag',
    'x-content-type-options': 'nosniff',
    'cache-control': etag ? 'no-cache' : 'no-store',
    ...Object.fromEntries(response.headers),
    ...(etag && { etag }),
    ...(compressible && { vary: 'accept-encoding' }),
    ...(response.status !== 204 && { 'content-length': body.length }),
  };
  return { status: response.status, etag, plain: { headers, body }, compressible };
}

function acceptsGzip(header: string | undefined): boolean {
  const offer = header && /(?:^|,) *gzip *(?:; *q=([\d.]+))? *(?:,|$)/i.exec(header);
  return offer ? Number(offer[1] ?? 1) > 0 : false;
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
  else if (reply.zipped) write(reply.zipped);
  else {
    zip(reply.plain).then(
      (zipped) => {
        reply.zipped = zipped;
        write(zipped);
      },
      () => write(reply.plain),
    );
  }
}

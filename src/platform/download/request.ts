import { Agent, fetch, Pool, ProxyAgent, type Response } from 'undici';
import { QrtError } from '../../model/error.js';
import { packageVersion } from '../package-version.js';
import { readStream } from '../read-stream.js';
import { connectionFailure, cutOff, PassingFailure } from './failure.js';
import { proxyFor, refuseUnlessAllowed } from './route.js';

export interface RequestOptions {
  headers?: Record<string, string>;
  mostBytes: number;
  /** Seconds for which the server may stay silent. */
  timeout: number;
  onProgress: (step: string) => void;
}

export interface Reply {
  url: URL;
  status: number;
  headers: Response['headers'];
  body: Buffer;
}

const PROGRESS_EVERY_MS = 3000;
/** Our own timer covers these, and the wait for a proxy too. */
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 };
/** The timer also makes TCP keep-alive needless, and asking for it fails the connection under Wine. */
const NO_PROBES = { keepAlive: false };

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function readBody(response: Response, options: RequestOptions, onData: () => void): Promise<Buffer> {
  const { mostBytes, onProgress } = options;
  const tooLarge = (): Error =>
    new QrtError('too-large', `The download is larger than ${mostBytes / 1e6} MB, the limit.`);
  const announced = Number(response.headers.get('content-length'));
  if (announced > mostBytes) throw tooLarge();
  let toldAt = Date.now();
  return readStream(response.body ?? [], mostBytes, tooLarge, (size) => {
    onData();
    if (Date.now() - toldAt < PROGRESS_EVERY_MS) return;
    toldAt = Date.now();
    onProgress(`Received ${megabytes(size)}${announced >= size ? ` of ${megabytes(announced)}` : ''}`);
  });
}

/** Where a proxy hangs up on a tunnel, undici asks it again without pause or end. `onHangUp` has to stop that. */
const throughProxy = (proxy: URL, login: string | undefined, onHangUp: (error: Error) => void): ProxyAgent =>
  new ProxyAgent({
    uri: proxy.href,
    ...(login && { token: `Basic ${Buffer.from(login).toString('base64')}` }),
    ...NO_TIMEOUTS,
    clientFactory: (origin, options) =>
      new Pool(origin, options).on('disconnect', (_origin, _targets, error) => {
        if (error.code === 'UND_ERR_SOCKET') onHangUp(error);
      }),
  });

/** One GET, read to its end whatever its status. It follows no redirect. */
export async function request(url: URL, options: RequestOptions): Promise<Reply> {
  refuseUnlessAllowed(url);
  const { url: proxy, login } = proxyFor(url) ?? {};
  const stop = new AbortController();
  const dispatcher = proxy
    ? throughProxy(proxy, login, (error) => stop.abort(connectionFailure(error, url, proxy)))
    : new Agent({ ...NO_TIMEOUTS, connect: NO_PROBES });
  const silence = `Timed out: ${url.host} sent nothing for ${options.timeout} s. --timeout allows longer.`;
  const timer = setTimeout(() => stop.abort(new PassingFailure(silence)), options.timeout * 1000);
  const headers = { 'user-agent': `qrt-atlas/${packageVersion()}`, ...options.headers };
  let response: Response | undefined;
  try {
    response = await fetch(url, { dispatcher, headers, redirect: 'manual', signal: stop.signal });
    timer.refresh();
    const body = await readBody(response, options, () => timer.refresh());
    return { url, status: response.status, headers: response.headers, body };
  } catch (error) {
    if (error instanceof QrtError) throw error;
    stop.signal.throwIfAborted();
    throw response ? cutOff(url.host) : connectionFailure(error as Error, url, proxy);
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}

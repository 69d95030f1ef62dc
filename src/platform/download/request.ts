import { Agent, fetch, ProxyAgent, type Response } from 'undici';
import { QrtError } from '../../model/error.js';
import { packageVersion } from '../package-version.js';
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

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

async function readBody(response: Response, options: RequestOptions, onData: () => void): Promise<Buffer> {
  const { mostBytes, onProgress } = options;
  const tooLarge = new QrtError('too-large', `The download is larger than ${mostBytes / 1e6} MB, the limit.`);
  const announced = Number(response.headers.get('content-length'));
  if (announced > mostBytes) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let [size, toldAt] = [0, Date.now()];
  for await (const chunk of response.body ?? []) {
    onData();
    size += chunk.length;
    if (size > mostBytes) throw tooLarge;
    chunks.push(chunk);
    if (Date.now() - toldAt < PROGRESS_EVERY_MS) continue;
    toldAt = Date.now();
    onProgress(`Received ${megabytes(size)}${announced >= size ? ` of ${megabytes(announced)}` : ''}`);
  }
  return Buffer.concat(chunks);
}

/** One GET, read to its end whatever its status. It follows no redirect. */
export async function request(url: URL, options: RequestOptions): Promise<Reply> {
  refuseUnlessAllowed(url);
  const proxy = proxyFor(url);
  const dispatcher = proxy ? new ProxyAgent({ uri: proxy.href, ...NO_TIMEOUTS }) : new Agent(NO_TIMEOUTS);
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), options.timeout * 1000);
  const headers = { 'user-agent': `qrt-atlas/${packageVersion()}`, ...options.headers };
  let response: Response | undefined;
  try {
    response = await fetch(url, { dispatcher, headers, redirect: 'manual', signal: silence.signal });
    timer.refresh();
    const body = await readBody(response, options, () => timer.refresh());
    return { url, status: response.status, headers: response.headers, body };
  } catch (error) {
    if (error instanceof QrtError) throw error;
    if (silence.signal.aborted) {
      throw new PassingFailure(
        `Timed out: ${url.host} sent nothing for ${options.timeout} s. --timeout allows longer.`,
      );
    }
    throw response ? cutOff(url.host) : connectionFailure(error as Error, url, proxy);
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}

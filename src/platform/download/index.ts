import { setTimeout as sleep } from 'node:timers/promises';
import { failure, PassingFailure } from './failure.js';
import { type Reply, type RequestOptions, request } from './request.js';
import { resolveLink } from './route.js';

export interface DownloadOptions extends RequestOptions {
  /** Further attempts after a failure that may pass. */
  retries: number;
  /** Throws where a reply is not what was asked for; a `PassingFailure` has it asked for again. */
  inspect: (reply: Reply) => void;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 10;
const BUSY = [408, 429, 500, 502, 503, 504];
const LONGEST_WAIT_SECONDS = 60;

/** `Retry-After` is a number of seconds, or a date. */
function askedWait({ headers }: Reply): number | undefined {
  const asked = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(asked) ? Number(asked) : Math.ceil((Date.parse(asked) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

async function follow(start: URL, options: RequestOptions): Promise<Reply> {
  let url = start;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects += 1) {
    const reply = await request(url, options);
    if (BUSY.includes(reply.status)) {
      throw new PassingFailure(`${url.host} is busy or out of order (status ${reply.status}).`, askedWait(reply));
    }
    const location = REDIRECTS.includes(reply.status) && reply.headers.get('location');
    if (!location) return reply;
    url = resolveLink(location, url);
  }
  throw failure(`${start.host} redirects more than ${MOST_REDIRECTS} times.`);
}

/** The reply at the end of the redirects. Every failure is a `QrtError` that names its cause. */
export async function download(url: URL, options: DownloadOptions): Promise<Reply> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      const reply = await follow(url, options);
      options.inspect(reply);
      return reply;
    } catch (error) {
      if (!(error instanceof PassingFailure)) throw error;
      if (attempt > options.retries) throw failure(error.message + (attempt > 1 ? ` Tried ${attempt} times.` : ''));
      const wait = error.waitSeconds ?? Math.min(2 ** (attempt - 1), LONGEST_WAIT_SECONDS);
      if (wait > LONGEST_WAIT_SECONDS) throw failure(`${error.message} It asks to come back in ${wait} s.`);
      options.onProgress(`${error.message} Trying again in ${wait} s`);
      await sleep(wait * 1000);
    }
  }
}

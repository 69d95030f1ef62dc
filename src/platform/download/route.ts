// What the environment says about the way to a host. Node 20 reads no proxy variable itself, and undici's agent for
// them prints a warning that it is experimental.
import { unescape as unescapeQuery } from 'node:querystring';
import { failure } from './failure.js';

const variable = (name: string): string => process.env[name.toLowerCase()] || process.env[name] || '';

/** Whether a list of hosts, as in `NO_PROXY`, has an address's host or a domain above it. */
function lists(hosts: string, url: URL): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const names = [`.${url.hostname}`, `.${url.hostname}:${port}`];
  return hosts
    .toLowerCase()
    .split(/[\s,;]+/)
    .some((host) => host === '*' || (host && names.some((name) => name.endsWith(host.replace(/^\*?\.?/, '.')))));
}

/** Refuses an address that is not on the web, or whose host `QRT_DOWNLOAD_HOSTS` leaves out. */
export function refuseUnlessAllowed(url: URL): void {
  if (!/^https?:$/.test(url.protocol)) throw failure(`${url.href} is not an http or https address.`);
  const allowed = process.env.QRT_DOWNLOAD_HOSTS;
  if (allowed && !lists(allowed, url)) throw failure(`QRT_DOWNLOAD_HOSTS allows ${allowed}, but not ${url.hostname}.`);
}

/** A login is mostly typed as it is, and at times percent-encoded. */
const unescaped = (typed: string): string => (/%(?![\da-f]{2})/i.test(typed) ? typed : unescapeQuery(typed));

/** The proxy for an address, if any, and its login as `user:password`. */
export function proxyFor(url: URL): { url: URL; login: string | undefined } | undefined {
  const name = url.protocol === 'https:' && variable('HTTPS_PROXY') ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = variable(name);
  if (!given || lists(variable('NO_PROXY'), url)) return undefined;
  // The login is cut off first, since a URL would end at a # or a backslash in it.
  const [, scheme = 'http', login, host] = /^(?:(\w+):\/\/)?(?:(.*)@)?(.*)$/s.exec(given.trim()) ?? [];
  const address = `${scheme}://${host}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) {
    return { url: new URL(address), login: login ? unescaped(login.includes(':') ? login : `${login}:`) : undefined };
  }
  // The value is not repeated: it may hold a password.
  throw failure(`${name} is not the address of an HTTP proxy, such as http://proxy.example:8080.`);
}

/** Where a link leads. The Publications Office links from https to plain http, which is not followed down. */
export function resolveLink(link: string, from: URL): URL {
  if (!URL.canParse(link, from.href))
    throw failure(`${from.host} refers to ${JSON.stringify(link)}, which is no address.`);
  const url = new URL(link, from);
  if (from.protocol === 'https:' && url.protocol === 'http:') url.protocol = 'https:';
  return url;
}

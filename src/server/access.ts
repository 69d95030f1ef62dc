import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { QrtError } from '../model/error.js';

export interface Access {
  /** The address that the server listens on. */
  host?: string;
  /** Whether a private text is loaded. If none is, anybody may read. */
  isPrivate?: boolean;
  allowOrigin?: string[];
  allowHost?: string[];
}

/** Gives the headers that tell a browser who may read the reply, and the reason where there is to be none. */
export type Guard = (headers: IncomingHttpHeaders) => { granted: Record<string, string>; refusal?: string };

/** The Host that nginx sends in the documented set-up. Nobody can register it as a domain. */
const UPSTREAM = 'qrt';
/** The site's data are scripts, which any page could otherwise load. */
const CLOSED = { 'cross-origin-resource-policy': 'same-origin' };

const openTo = (origin: string): Record<string, string> => ({
  'access-control-allow-origin': origin,
  'access-control-expose-headers': 'etag, name-origin',
});

function named(part: 'origin' | 'hostname', typed: string): string {
  const url = URL.parse(part === 'origin' ? typed : `http://${typed}`);
  if (url?.pathname === '/' && url.origin !== 'null' && !typed.includes('*')) return url[part];
  const example = part === 'origin' ? 'an origin such as https://wiki.example' : 'a host name such as qrt.example';
  throw new QrtError('bad-option', `"${typed}" is not ${example}.`);
}

export function accessFor({ host = '', isPrivate, allowOrigin = [], allowHost = [] }: Access): Guard {
  const origins = allowOrigin.map((typed) => named('origin', typed));
  const hosts = ['localhost', UPSTREAM, host.toLowerCase(), ...allowHost.map((typed) => named('hostname', typed))];
  const open = { granted: openTo('*') };
  const refuse = (option: string): ReturnType<Guard> => ({
    granted: CLOSED,
    refusal: `This server holds private texts. It answers this request only if ${option}.`,
  });
  if (!isPrivate) return () => open;
  return ({ host: asked = 'localhost', origin, 'sec-fetch-site': site, 'sec-fetch-dest': destination }) => {
    // A foreign name may be a web site's own, pointed at this machine. An address cannot be.
    const name = URL.parse(`http://${asked}`)?.hostname ?? asked;
    if (!hosts.includes(name) && !isIP(name.replace(/^\[|\]$/g, ''))) return refuse(`--allow-host names ${name}`);
    if (origin && origins.includes(origin)) {
      return { granted: { ...CLOSED, ...openTo(origin), vary: 'origin, accept-encoding' } };
    }
    // A proxy hides the site's own origin. There the browser decides, for it is granted nothing.
    const isForeign = site
      ? site !== 'same-origin' && site !== 'none' && destination !== 'document'
      : origin && name !== UPSTREAM && URL.parse(origin)?.host !== asked;
    return isForeign ? refuse(`--allow-origin names ${origin ?? 'the web site that sends it'}`) : { granted: CLOSED };
  };
}

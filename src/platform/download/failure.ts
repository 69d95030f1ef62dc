import { readFileSync, statSync } from 'node:fs';
import { QrtError } from '../../model/error.js';

/** A failure that may be gone at the next attempt. */
export class PassingFailure extends QrtError {
  /** @param waitSeconds How long the server asks us to stay away. */
  constructor(
    message: string,
    readonly waitSeconds?: number,
  ) {
    super('download-failed', message);
  }
}

export const failure = (message: string): QrtError => new QrtError('download-failed', message);

export const cutOff = (host: string): PassingFailure => new PassingFailure(`The reply of ${host} was cut off.`);

const CERTIFICATE = /CERT|SIGNATURE|ISSUER/;
const CAUSES: Record<string, string> = {
  ENOTFOUND: 'its name is not known',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was closed',
  UND_ERR_SOCKET: 'the connection was closed',
  ETIMEDOUT: 'the connection timed out',
  UND_ERR_CONNECT_TIMEOUT: 'the connection timed out',
};

/** `fetch` wraps the cause in errors that say nothing. */
const rootOf = (error: Error): NodeJS.ErrnoException => (error.cause instanceof Error ? rootOf(error.cause) : error);

function certificateAdvice(): string {
  const file = process.env.NODE_EXTRA_CA_CERTS;
  if (!file) return 'If your company inspects traffic, name the file of its root certificate in NODE_EXTRA_CA_CERTS.';
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    return `NODE_EXTRA_CA_CERTS names ${file}, which is no file.`;
  return readFileSync(file).includes('BEGIN CERTIFICATE')
    ? `${file}, which NODE_EXTRA_CA_CERTS names, does not hold the root certificate that signed it.`
    : `Node reads certificates in PEM form only, and ${file} seems to be in DER form. Export it as Base-64, or run "certutil -encode" or "openssl x509 -inform der" on it.`;
}

/** Why no reply came, in words that say what to do. */
export function connectionFailure(error: Error, { host }: URL, proxy: URL | undefined): QrtError {
  const { code = '', message } = rootOf(error);
  const refusal = /^Proxy response \((\d+)\)/.exec(message)?.[1];
  if (refusal === '407') {
    return failure(`The proxy ${proxy?.host} asks for a login. Give it as HTTPS_PROXY=http://USER:PASSWORD@HOST:PORT.`);
  }
  if (refusal) return failure(`The proxy ${proxy?.host} refused the connection to ${host}, with status ${refusal}.`);
  if (CERTIFICATE.test(String(code))) {
    return failure(`The certificate of ${host} is not trusted (${message}). ${certificateAdvice()}`);
  }
  const cause = CAUSES[code] ?? message;
  return new PassingFailure(
    proxy
      ? `Cannot reach ${host} through the proxy ${proxy.host}: ${cause}.`
      : `Cannot reach ${host}: ${cause}. If your network has a proxy, name it in HTTPS_PROXY.`,
  );
}

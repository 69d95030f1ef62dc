import { STATUS_CODES } from 'node:http';
import { QrtError } from '../model/error.js';
import { type Answer, json } from './reply.js';

const STATUS_OF_CODE: Record<string, number> = { 'not-found': 404, 'too-large': 413, 'not-built': 503, busy: 503 };

/** An error as RFC 9457 describes it, with our stable `code`. */
export function problem(status: number, code: string, detail: string, headers: Answer['headers'] = {}): Answer {
  const body = { type: 'about:blank', title: STATUS_CODES[status], status, code, detail };
  return { ...json(body, { 'content-type': 'application/problem+json', ...headers }), status };
}

/** Whatever takes GET takes HEAD. */
export function methodNotAllowed(methods: readonly string[]): Answer {
  const allow = methods.join(', ').replace('GET', 'GET, HEAD');
  return problem(405, 'method-not-allowed', `The catalogue can only be read. Use ${methods.join(' or ')}.`, { allow });
}

/** A `QrtError` is the caller's fault and is explained. Anything else is ours, and goes to the log. */
export function problemOf(error: unknown): Answer {
  if (error instanceof QrtError) return problem(STATUS_OF_CODE[error.code] ?? 400, error.code, error.message);
  console.error(error);
  return problem(500, 'internal-error', 'The server failed; its log has the cause.');
}

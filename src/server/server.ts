import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Catalogue } from '../catalogue/catalogue.js';
import { QrtError } from '../model/error.js';
import { type Access, accessFor } from './access.js';
import { createListener } from './front.js';
import { Pool } from './pool.js';

const REQUEST_TIMEOUT_MS = 30_000;
const GRACE_MS = 3000;

export interface RunningServer {
  url: string;
  /** Lets requests in progress finish, for a few seconds at most. */
  close(): Promise<void>;
}

function causeOf(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === 'EADDRINUSE') return `Port ${port} is already in use on ${host}. Choose another with --port.`;
  if (error.code === 'EACCES') return `You may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Cannot listen on ${host}, port ${port}: ${error.message}. Check --host.`;
}

/** Serves the site and the API. Port 0 takes any free port. */
export async function startServer(
  catalogue: Catalogue,
  { host = '127.0.0.1', port = 0, ...access }: Access & { port?: number } = {},
): Promise<RunningServer> {
  const pool = new Pool(catalogue);
  const listener = createListener(catalogue, pool, accessFor({ host, ...access }));
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, listener);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new QrtError('cannot-listen', causeOf(cause as Error, host, port), { cause });
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), 'close');
      clearInterval(idle);
      clearTimeout(deadline);
      await pool.close();
    },
  };
}

import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { wholeNumber } from '../options.js';
import { print } from '../output.js';

const portNumber = wholeNumber(0, 65_535);

async function serve(port: number | undefined, options: OpenOptions & { host: string; port: number }): Promise<void> {
  // Node takes an empty host for every interface, which an unset shell variable should not bring about.
  if (!options.host.trim()) throw new QrtError('cannot-listen', '--host is empty. Give an address such as 127.0.0.1.');
  const { startServer } = await import('../../server/server.js');
  const server = await startServer(await openCatalogue(options), { ...options, port: port ?? options.port });
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  print(
    `Site  ${server.url}/\nAPI   ${server.url}/api/v1/lookup?ref=S.02.01+C0010/R0030&lang=it\nPress Ctrl-C to stop.`,
  );
  await stopped;
  await server.close();
}

export function define(command: QrtCommand): void {
  command
    .description('serve the site and the HTTP API')
    // In PowerShell, older npm drops the flag of `npm start -- --port 3000`.
    .argument('[port]', 'the same as --port', portNumber)
    .option('-p, --port <number>', 'port to listen on; 0 takes any free one', portNumber, 8080)
    .option('--host <address>', 'address to listen on; 0.0.0.0 opens the server to the network', '127.0.0.1')
    .shared('labels')
    .action(serve)
    .examples(['qrt serve', 'qrt serve --port 3000 --labels my-labels']);
}

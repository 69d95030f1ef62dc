import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { Access } from '../../server/access.js';
import type { QrtCommand } from '../command.js';
import { wholeNumber } from '../options.js';
import { print, warn } from '../output.js';

const portNumber = wholeNumber(0, 65_535);

async function serve(
  port: number | undefined,
  options: OpenOptions & Access & { host: string; port: number },
): Promise<void> {
  // Node takes an empty host for every interface, which an unset shell variable should not bring about.
  if (!options.host.trim()) throw new QrtError('cannot-listen', '--host is empty. Give an address such as 127.0.0.1.');
  const { startServer } = await import('../../server/server.js');
  const { ownTexts } = await import('../../open/private-texts.js');
  const catalogue = await openCatalogue({ ...options, compileAhead: true });
  const hidden = ownTexts(catalogue, options.labels).filter(({ isPrivate }) => isPrivate);
  const server = await startServer(catalogue, { ...options, isPrivate: hidden.length > 0, port: port ?? options.port });
  if (hidden.length > 0)
    warn(`Private: ${hidden.map(({ name }) => name).join(', ')}. Other web sites may not read from this server.`);
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  print(
    `Site  ${server.url}/\nAPI   ${server.url}/api/v1/lookup?ref=S.02.01+C0010/R0030&lang=it\nPress Ctrl-C to stop.`,
  );
  await stopped;
  await server.close();
}

export function define(command: QrtCommand): void {
  command
    .summary('serve the site and the HTTP API')
    .description(
      'Serve the site and the HTTP API until you press Ctrl-C. By default only this computer can reach them.',
    )
    // In PowerShell, older npm drops the flag of `npm start -- --port 3000`.
    .argument('[port]', 'the port to listen on, as with --port', portNumber)
    .option('-p, --port <number>', 'the port to listen on; 0 takes any free one', portNumber, 8080)
    .option('--host <address>', 'the address to listen on; 0.0.0.0 opens the server to the network', '127.0.0.1')
    .option('--allow-origin <origin...>', 'let these web sites read your private texts, such as https://wiki.example')
    .option('--allow-host <name...>', 'serve your private texts under these host names too, such as qrt.example')
    .shared('labels')
    .action(serve)
    .examples(['qrt serve', 'qrt serve --port 3000 --labels my-labels']);
}

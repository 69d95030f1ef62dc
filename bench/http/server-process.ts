// Runs one of the two servers in a process of its own, and tells its parent the port and, when asked, its memory.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

async function startOurs(): Promise<number> {
  const [{ openCatalogue }, { startServer }] = await Promise.all([
    import('../../src/index.js'),
    import('../../src/server/server.js'),
  ]);
  return Number(new URL((await startServer(await openCatalogue())).url).port);
}

async function startBare(bodies: string[]): Promise<number> {
  const bytes = bodies.map((body) => Buffer.from(body));
  let sent = 0;
  const server = createServer((_request, response) => {
    const body = bytes[sent++ % bytes.length];
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': body?.length }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

const [{ bodies }] = await once(process, 'message');
process.on('message', () => process.send?.(process.memoryUsage.rss() / 2 ** 20)).on('disconnect', () => process.exit());
process.send?.(await (bodies ? startBare(bodies) : startOurs()));

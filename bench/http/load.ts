import { connect } from 'node:net';

export interface Load {
  answered: number;
  errors: number;
}

/**
 * Keeps connections to a port on loopback busy, each with one request in flight. It speaks HTTP over bare sockets,
 * because a client from node:http is slower than either server and would be what is measured.
 */
export async function load(port: number, nextPath: () => string, requests: number, connections: number): Promise<Load> {
  let asked = 0;
  const counts = { answered: 0, errors: 0 };

  function keepBusy(done: () => void): void {
    const socket = connect(port, '127.0.0.1').setNoDelay();
    let head = '';
    let missing: number | undefined;
    const ask = (): unknown =>
      asked++ < requests ? socket.write(`GET ${nextPath()} HTTP/1.1\r\nhost: localhost\r\n\r\n`) : socket.end();
    socket.setTimeout(60_000, () => socket.destroy());
    socket.on('connect', ask).on('error', () => socket.destroy());
    socket.on('close', (failed) => {
      if (failed || !socket.readableEnded || asked < requests) counts.errors++;
      done();
    });
    socket.on('data', (chunk: Buffer) => {
      if (missing === undefined) {
        const end = chunk.indexOf('\r\n\r\n');
        head += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
        if (end < 0) return;
        missing = Number(/content-length: (\d+)/i.exec(head)?.[1]) + end + 4;
      }
      missing -= chunk.length;
      if (missing > 0) return;
      counts[missing === 0 && head.startsWith('HTTP/1.1 200') ? 'answered' : 'errors']++;
      [head, missing] = ['', undefined];
      ask();
    });
  }

  await Promise.all(Array.from({ length: connections }, () => new Promise<void>(keepBusy)));
  return counts;
}

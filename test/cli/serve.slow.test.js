import { once } from 'node:events';
import { expect, it } from 'vitest';
import { qrt, startQrt } from '../support/qrt.js';

it('serve listens on loopback, names a busy port, and stops cleanly', async () => {
  const child = startQrt('serve', '--port', '0');
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(child.stdout, 'data'));
  expect(await (await fetch(`${url}/api/v1/health`)).json()).toMatchObject({ status: 'ok' });
  const stderr = `qrt: Port ${port} is already in use on 127.0.0.1. Choose another with --port.\n`;
  expect(qrt('serve', '--port', port)).toMatchObject({ status: 2, stderr });
  child.kill('SIGTERM');
  const ending = await once(child, 'exit');
  await expect(fetch(`${url}/api/v1/health`)).rejects.toThrow();
  // Windows has no signals: there the process is ended without being asked.
  if (process.platform !== 'win32') expect(ending).toEqual([0, null]);
});

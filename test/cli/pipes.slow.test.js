import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { MAIN, qrt } from '../support/qrt.js';

const LONG = ['export', '--lang', 'it', '--no-labels'];

it('gives a slow reader everything, even through a pipe that does not block', { timeout: 60_000 }, async () => {
  // Node's own stream, once made, leaves the pipe so.
  const child = spawn(process.execPath, ['--import', 'data:text/javascript,process.stdout', MAIN, ...LONG]);
  await once(child.stdout, 'readable');
  await setTimeout(200);
  const [read, whole] = [await buffer(child.stdout), Buffer.from(qrt(...LONG).stdout)];
  expect(whole.length).toBeGreaterThan(1e6);
  expect(read.equals(whole)).toBe(true);
});

import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/src/cli/qrt.cjs', import.meta.url));

/** Runs the built command and gives its `status`, `stdout` and `stderr`. */
export const qrt = (...args) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** Starts the built command, and ends it with the running test. */
export function startQrt(...args) {
  const child = spawn(process.execPath, [MAIN, ...args]);
  onTestFinished(() => child.kill('SIGKILL'));
  return child;
}

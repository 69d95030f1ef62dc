import { createRequire } from 'node:module';
import { vi } from 'vitest';

// Node's own loader, so that the built modules run as they are, not through Vitest's.
const load = createRequire(import.meta.url);
const { run } = load('../../dist/src/cli/program.js');
const streams = load('../../dist/src/cli/streams.js');

function capture(stream) {
  const chunks = [];
  const spy = vi.spyOn(stream, 'write').mockImplementation((chunk) => chunks.push(Buffer.from(chunk)));
  return { text: () => Buffer.concat(chunks).toString(), release: () => spy.mockRestore() };
}

/**
 * Runs the built command inside the test's process, one at a time, and gives its `status`, `stdout` and `stderr`.
 * That saves half a second a call. Where the process itself matters (pipes, signals, a fresh start), see qrt.js.
 */
export async function runQrt(...args) {
  const [stdout, stderr] = [capture(streams.stdout), capture(streams.stderr)];
  try {
    await run(args);
    return { status: process.exitCode ?? 0, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    process.exitCode = undefined;
    stdout.release();
    stderr.release();
  }
}

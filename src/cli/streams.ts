// Standard output and error. Node's own streams take a quarter of a look-up's time to load, and take a short write, as
// to a full disk, for a whole one. So only a terminal is written through them.
import { fstatSync, writeSync } from 'node:fs';
import { pause } from '../platform/pause.js';
import { lazy } from '../util/memo.js';

const CANNOT_WRITE = 2;

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
      if (code === 'EPIPE' || code === 'EOF') process.exit();
      if (code !== 'EAGAIN') {
        if (descriptor === 1) stderr.write(`qrt: Cannot write the output: ${message}\n`);
        process.exit(CANNOT_WRITE);
      }
      pause(1);
    }
  }
}

function standard(descriptor: number, name: 'stdout' | 'stderr') {
  const terminal = lazy(() =>
    fstatSync(descriptor).isCharacterDevice() && process[name].isTTY ? process[name] : undefined,
  );
  function write(content: string | Uint8Array): void {
    if (terminal()) process[name].write(content);
    else writeAll(descriptor, typeof content === 'string' ? Buffer.from(content) : content);
  }
  return { terminal, write };
}

export const stdout = standard(1, 'stdout');
export const stderr = standard(2, 'stderr');

import { existsSync, statSync } from 'node:fs';
import { Option } from 'commander';
import { QrtError } from '../model/error.js';
import { withoutControls } from './output.js';
import { stdout } from './streams.js';

/** Windows PowerShell 5.1 re-encodes what is redirected, so `>` is no way to a file there. */
export const outOption = (description = 'write to this file instead of standard output'): Option =>
  new Option('-o, --out <file>', description);

/** Writes to the file, or without one to standard output. */
export async function writeOut(out: string | undefined, content: string | Uint8Array): Promise<void> {
  if (out) (await import('../store/folders.js')).writeFileAtomically(out, content);
  else if (typeof content !== 'string' && !stdout.terminal()) stdout.write(content);
  else stdout.write(withoutControls(typeof content === 'string' ? content : Buffer.from(content).toString()));
}

/** Compares by identity, so that a link, or on Windows a name in another case, is noticed. */
export function refuseInputAsOut(input: string | undefined, out: string | undefined): void {
  const [first, second] = [input, out].map((path) =>
    path && existsSync(path) ? statSync(path, { bigint: true }) : undefined,
  );
  if (first && first.dev === second?.dev && first.ino === second.ino) {
    throw new QrtError('bad-option', `--out ${out} is the input, which is never overwritten.`);
  }
}

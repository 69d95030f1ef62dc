import { readFileSync, statSync } from 'node:fs';
import { QrtError } from '../model/error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read',
};

/** The bytes of a file that the user names. One that is too large is refused unread. */
export function readUserFile(path: string, mostBytes: number): Uint8Array {
  try {
    if (statSync(path).size <= mostBytes) return readFileSync(path);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new QrtError('unreadable-file', `${path} ${CAUSES[code] ?? `cannot be read: ${message}`}.`, { cause });
  }
  throw new QrtError('too-large', `${path} is larger than ${mostBytes / 1e6} MB, the limit.`);
}

import { accessSync, closeSync, constants, fstatSync, openAsBlob, openSync, readSync, statSync } from 'node:fs';
import { QrtError } from '../model/error.js';
import { readStream } from './read-stream.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read',
};

const tooLarge = (name: string, mostBytes: number): QrtError =>
  new QrtError('too-large', `${name} is larger than ${mostBytes / 1e6} MB, the limit.`);

/** A pipe or device states no size, so reading ends one byte past the limit. Memory that stays unread costs nothing. */
function readUpTo(descriptor: number, mostBytes: number): Uint8Array | undefined {
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > mostBytes) return undefined;
    const bytes = Buffer.alloc((stats.isFile() && stats.size ? stats.size : mostBytes) + 1);
    let length = 0;
    for (let read = 1; read > 0 && length < bytes.length; length += read) {
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return length > mostBytes ? undefined : bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

function naming<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new QrtError('unreadable-file', `${path} ${CAUSES[code] ?? `cannot be read: ${message}`}.`, { cause });
  }
}

/** The bytes of a file that the user names. One that is too large is refused unread. */
export function readUserFile(path: string, mostBytes: number): Uint8Array {
  const bytes = naming(path, () => readUpTo(openSync(path, 'r'), mostBytes));
  if (!bytes) throw tooLarge(path, mostBytes);
  return bytes;
}

/** The same, to be read piece by piece. A pipe cannot be, so it is read whole. */
export async function openUserFile(path: string, mostBytes: number): Promise<Blob | Uint8Array> {
  naming(path, () => accessSync(path, constants.R_OK));
  return statSync(path).isFile() ? openAsBlob(path) : readUserFile(path, mostBytes);
}

export const readStandardInput = (mostBytes: number): Promise<Uint8Array> =>
  readStream(process.stdin, mostBytes, () => tooLarge('The input', mostBytes));

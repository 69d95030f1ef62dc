// The site as one file to hand out.

import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Zip } from 'fflate';
import { QrtError } from '../../src/model/error.js';
import { ZipDeflate } from '../../src/platform/zip-deflate.js';
import { writeFileAtomically } from '../../src/store/folders.js';
import type { MadeFile } from './folder.js';

export const isZipName = (path: string): boolean => /\.zip$/i.test(path);

/** Refuses an unsuitable place before the work starts. */
export function checkZip(file: string): void {
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
    throw new QrtError('bad-output', `${file} is a folder.`);
  try {
    accessSync(dirname(file), constants.W_OK);
  } catch (cause) {
    throw new QrtError('bad-output', `Cannot write ${file}: its folder is missing or read-only.`, { cause });
  }
}

/** Gives the number of bytes. */
export async function writeZip(file: string, files: AsyncIterable<MadeFile>): Promise<number> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for await (const [path, body] of files) {
    const entry = new ZipDeflate(path, { level: 6 });
    zip.add(entry);
    entry.push(Buffer.from(body), true);
  }
  zip.end();
  const content = Buffer.concat(pieces);
  writeFileAtomically(file, content);
  return content.length;
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serializeCompiled } from '../formats/compiled-file.js';
import { rename } from '../platform/rename.js';
import { removeFolder } from '../store/folders.js';

/** Replaces a folder of compiled files. It appears whole or not at all. */
export function writeCompiled(out: string, files: ReadonlyMap<string, unknown>): void {
  const draft = `${out}.${process.pid}.tmp`;
  try {
    for (const [path, data] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), serializeCompiled(data));
    }
    removeFolder(out);
    rename(draft, out);
  } finally {
    removeFolder(draft);
  }
}

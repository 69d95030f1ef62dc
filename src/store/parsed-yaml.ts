// Parsing YAML takes a hundred times as long as parsing JSON, and most files are as they were when last read or written.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { hashOf } from '../platform/hash.js';
import { CACHE, cachePrefix, writeToCache } from './folders.js';

let dir: string | undefined;
let inside = '';

/** From now on, what the YAML files of any folder parse to is kept under this one. */
export function keepParsedYamlIn(path: string): void {
  dir = path;
}

/** During some work, the same for the files of one catalogue folder, in its own cache. */
export function withParsedYamlOf<Result>(labels: string, work: () => Result): Result {
  const before = [dir, inside] as const;
  [dir, inside] = [labels, labels];
  try {
    return work();
  } finally {
    [dir, inside] = before;
  }
}

function nameOf(file: string, text: string): string {
  return inside ? `${cachePrefix(inside, dirname(file))}+${basename(file)}.gz` : `${hashOf(text)}.gz`;
}

/** The data of a file, if it was kept for this very text. Gzip's checksum tells a damaged copy. */
export function recallYaml(file: string, text: string): unknown {
  try {
    const kept = dir && JSON.parse(gunzipSync(readFileSync(join(dir, CACHE, nameOf(file, text)))).toString());
    return kept && kept.hash === hashOf(text) ? kept.data : undefined;
  } catch {
    return undefined;
  }
}

export function rememberYaml(file: string, text: string, data: unknown): void {
  if (!dir || (inside && relative(inside, file).startsWith('..'))) return;
  const bytes = gzipSync(JSON.stringify({ hash: hashOf(text), data }), { level: 1 });
  writeToCache(dir, nameOf(file, text), (path) => writeFileSync(path, bytes));
}

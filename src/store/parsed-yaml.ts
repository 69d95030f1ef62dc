// Parsing YAML takes a hundred times as long as parsing JSON, and most files are as they were when last read or written.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { hashOf } from '../platform/hash.js';
import { CACHE, cachePrefix, writeToCache } from './folders.js';

let dir: string | undefined;

/** From now on, what the YAML files of any folder parse to is kept under this one. */
export function keepParsedYamlIn(path: string): void {
  dir = path;
}

/** During some work, it is kept in the cache of a catalogue folder. */
export function withParsedYamlOf<Result>(labels: string, work: () => Result): Result {
  const before = dir;
  dir = labels;
  try {
    return work();
  } finally {
    dir = before;
  }
}

const nameOf = (file: string): string => `${cachePrefix(dirname(file))}+${basename(file)}.gz`;

/** The data of a file, if it was kept for this very text. Gzip's checksum tells a damaged copy. */
export function recallYaml(file: string, text: string): unknown {
  try {
    const kept = dir && JSON.parse(gunzipSync(readFileSync(join(dir, CACHE, nameOf(file)))).toString());
    return kept && kept.hash === hashOf(text) ? kept.data : undefined;
  } catch {
    return undefined;
  }
}

export function rememberYaml(file: string, text: string, data: unknown): void {
  if (!dir) return;
  const bytes = gzipSync(JSON.stringify({ hash: hashOf(text), data }), { level: 1 });
  writeToCache(dir, nameOf(file), (path) => writeFileSync(path, bytes));
}

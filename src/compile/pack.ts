// Many compiled files in one: a line with the length of the contents, the contents as JSON, then the files.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { parseCompiled, serializeCompiled } from '../formats/compiled-file.js';
import type { ShardSource } from '../model/shard-format.js';
import { writeFileAtomically } from '../store/folders.js';

const LENGTH_LINE = 12;

interface Contents {
  /** What the files were compiled from. */
  key: string;
  paths: string[];
  /** Where each file ends, counted from the start of the first. */
  ends: number[];
}

const unused = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

export function writePack(file: string, key: string, files: ReadonlyMap<string, unknown>): void {
  const bodies = [...files.values()].map((data) => Buffer.from(serializeCompiled(data)));
  let end = 0;
  const ends = bodies.map(({ length }) => (end += length));
  const contents = Buffer.from(JSON.stringify({ key, paths: [...files.keys()], ends } satisfies Contents));
  const lengthLine = Buffer.from(`${String(contents.length).padStart(LENGTH_LINE - 1)}\n`);
  writeFileAtomically(file, Buffer.concat([lengthLine, contents, ...bodies]));
}

function bytesAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  if (readSync(descriptor, bytes, 0, length, position) < length) throw new Error('The compiled catalogue is cut off.');
  return bytes;
}

function sourceOf(descriptor: number, key: string, under: ShardSource): ShardSource | undefined {
  const length = Number(bytesAt(descriptor, 0, LENGTH_LINE).toString());
  const contents: Contents = JSON.parse(bytesAt(descriptor, LENGTH_LINE, length).toString());
  const { paths, ends } = contents;
  const first = LENGTH_LINE + length;
  if (contents.key !== key || fstatSync(descriptor).size !== first + (ends.at(-1) ?? 0)) return undefined;
  return (path) => {
    const at = paths.indexOf(path);
    if (at < 0) return under(path);
    const start = ends[at - 1] ?? 0;
    return parseCompiled(bytesAt(descriptor, first + start, Number(ends[at]) - start));
  };
}

/**
 * The files of a pack over others; undefined where it is damaged or has another key. Each is read when it is asked
 * for. The pack stays open, so that a server can go on reading it after an import has removed it.
 */
export function openPack(file: string, key: string, under: ShardSource): ShardSource | undefined {
  let descriptor: number | undefined;
  let source: ShardSource | undefined;
  try {
    descriptor = openSync(file, 'r');
    source = sourceOf(descriptor, key, under);
  } catch {
    // It is compiled anew.
  }
  if (descriptor === undefined) return undefined;
  if (source) unused.register(source, descriptor);
  else closeSync(descriptor);
  return source;
}

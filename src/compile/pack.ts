// Many compiled files in one: the length and checksum of the contents, the contents as JSON, then the files.
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { serializeCompiled } from '../formats/compiled-file.js';

const HEAD = 8;

interface Contents {
  /** What the files were compiled from. */
  key: string;
  paths: string[];
  /** Where each file ends, counted from the start of the first. */
  ends: number[];
  checksums: number[];
}

/** Gives the bytes of a file in a pack, and null where they are damaged. */
export type Pack = (path: string) => Buffer | null | undefined;

const unused = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

/** Bytes go in as they are. A pack that is cut off or still being written fails its checks, so it needs no atomic write. */
export function writePack(file: string, key: string, files: ReadonlyMap<string, unknown>): void {
  const bodies = [...files.values()].map((data) =>
    data instanceof Buffer ? data : Buffer.from(serializeCompiled(data)),
  );
  let end = 0;
  const ends = bodies.map(({ length }) => (end += length));
  const checksums = bodies.map((body) => crc32(body));
  const contents = Buffer.from(JSON.stringify({ key, paths: [...files.keys()], ends, checksums } satisfies Contents));
  const head = Buffer.alloc(HEAD);
  head.writeUInt32LE(contents.length);
  head.writeUInt32LE(crc32(contents), 4);
  writeFileSync(file, Buffer.concat([head, contents, ...bodies]));
}

function bytesAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

function sourceOf(descriptor: number, key: string): Pack | undefined {
  const { size } = fstatSync(descriptor);
  const head = bytesAt(descriptor, 0, HEAD);
  const listed = bytesAt(descriptor, HEAD, Math.min(size, head.readUInt32LE()));
  if (crc32(listed) !== head.readUInt32LE(4)) return undefined;
  const contents: Contents = JSON.parse(listed.toString());
  const { paths, ends, checksums } = contents;
  const first = HEAD + listed.length;
  if (!contents.key.startsWith(key) || size !== first + (ends.at(-1) ?? 0)) return undefined;
  return (path) => {
    const at = paths.indexOf(path);
    if (at < 0) return undefined;
    const start = ends[at - 1] ?? 0;
    const bytes = bytesAt(descriptor, first + start, Number(ends[at]) - start);
    return crc32(bytes) === checksums[at] ? bytes : null;
  };
}

/**
 * The files of a pack; undefined where it is damaged or its key does not begin so. Each is read and checked when it is
 * asked for.
 * The pack stays open, so that a server can go on reading it after an import has removed it.
 */
export function openPack(file: string, key: string): Pack | undefined {
  let descriptor: number | undefined;
  let source: Pack | undefined;
  try {
    descriptor = openSync(file, 'r');
    source = sourceOf(descriptor, key);
  } catch {
    // It is compiled anew.
  }
  if (descriptor === undefined) return undefined;
  if (source) unused.register(source, descriptor);
  else closeSync(descriptor);
  return source;
}

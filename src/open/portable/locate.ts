// The files under an address or folder, which is either a site or a copy of the package's dist/data.
import type { FileLoader } from '../../catalogue/on-demand/open.js';
import { parseCompiled } from '../../formats/compiled-file.js';
import { compiledPayload, unpackCompiled } from '../../formats/compiled-payload.js';
import { payloadContent, payloadPath } from '../../formats/payload.js';
import { QrtError } from '../../model/error.js';
import { INDEX_PATH, type ShardIndex } from '../../model/shard-format.js';

/** Undefined where there is no such file. */
export type ReadBytes = (url: URL) => Promise<Uint8Array | undefined>;

export const fetchBytes: ReadBytes = async (url) => {
  const response = await fetch(url);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Some hosts answer 403 for a file that they lack.
  if (response.status === 404 || response.status === 403) return undefined;
  if (!response.ok) throw new Error(`status ${response.status}`);
  return bytes;
};

/** Gives undefined for a missing file, and for the start page that many hosts send in its place. */
type Layout = (read: (path: string) => Promise<Uint8Array | undefined>, path: string) => Promise<unknown>;

const inSite: Layout = async (read, path) => {
  const name = compiledPayload(path);
  const content = payloadContent(name, new TextDecoder().decode(await read(payloadPath(name))));
  return content === undefined ? undefined : unpackCompiled(content);
};

const inDataFolder: Layout = async (read, path) => {
  const bytes = await read(path);
  return bytes && '{['.includes(String.fromCharCode(bytes[0] ?? 0)) ? parseCompiled(bytes) : undefined;
};

export async function locateFiles(place: URL, readBytes: ReadBytes): Promise<FileLoader> {
  const root = new URL(place);
  if (!root.pathname.endsWith('/')) root.pathname += '/';
  const notLoaded = (path: string, why: string, cause?: unknown): QrtError =>
    new QrtError('not-loaded', `Cannot load ${path} of the catalogue at ${root}: ${why}.`, { cause });

  for (const layout of [inSite, inDataFolder]) {
    const load: FileLoader = (path) =>
      layout((file) => readBytes(new URL(file, root)), path).catch((cause: Error) => {
        throw notLoaded(path, cause.message, cause);
      });
    const index = (await load(INDEX_PATH)) as Partial<ShardIndex> | undefined;
    if (!index?.editions) continue;
    return async (path) => {
      const file = path === INDEX_PATH ? index : await load(path);
      if (file === undefined) throw notLoaded(path, 'the file is missing');
      return file;
    };
  }
  throw new QrtError(
    'no-catalogue',
    `There is no catalogue at ${root}. Give the root of a site that "qrt site" wrote, or a copy of node_modules/qrt-atlas/dist/data.`,
  );
}

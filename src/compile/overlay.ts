import { statSync, writeFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { QrtError } from '../model/error.js';
import { INDEX_PATH, type ShardSource } from '../model/shard-format.js';
import {
  editionFolders,
  FORMS_FOLDER,
  isFolder,
  namesIn,
  releaseFolders,
  removeFolder,
  TERMS_FOLDER,
} from '../store/folders.js';
import { openPack, writePack } from './pack.js';

const CACHE = '.cache';
const ROOT_FILES = ['acts.yaml', 'meaning-changes.yaml'];
const PACK = '.pack';
/** Packs, and the folders that release 0.1 wrote. */
const STALE = /\.pack$|^[0-9a-f]{16}$/;

/** Changes whenever one of the files does, without reading them. */
function fingerprint(files: readonly string[]): string {
  const states = files.map((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${file.slice(file.lastIndexOf(sep))} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  });
  return states.join();
}

function filesOf(labels: string): string[] {
  if (!isFolder(labels)) throw new QrtError('no-catalogue', `There is no folder ${labels}. "qrt import" writes one.`);
  const inner = [...editionFolders(labels), ...releaseFolders(labels)].map(({ path }) => path);
  const folders = [labels, join(labels, FORMS_FOLDER), join(labels, TERMS_FOLDER), ...inner].filter(isFolder);
  const files = folders.flatMap((folder) =>
    namesIn(folder)
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => folder + sep + name),
  );
  if (folders.length === 1 && !files.some((file) => ROOT_FILES.includes(basename(file)))) {
    throw new QrtError(
      'no-catalogue',
      `${labels} holds no catalogue: it has neither acts.yaml nor <act>/<lang>/*.yaml.`,
    );
  }
  return files;
}

function cachedSource(cache: string, key: string, under: ShardSource): ShardSource | undefined {
  for (const name of isFolder(cache) ? namesIn(cache) : []) {
    const source = name.endsWith(PACK) && openPack(join(cache, name), key, under);
    if (source) return source;
  }
  return undefined;
}

/** A user's catalogue over the shipped one. Its YAML is compiled once, into `.cache` in its folder. */
export async function overlaySource(
  labels: string,
  shippedFolder: string,
  under: ShardSource,
  compile: () => Promise<Map<string, unknown>>,
): Promise<ShardSource> {
  const key = fingerprint([join(shippedFolder, INDEX_PATH), ...filesOf(labels)]);
  const cache = join(labels, CACHE);
  const cached = cachedSource(cache, key, under);
  if (cached) return cached;
  const files = await compile();
  try {
    // A new name each time, because Windows does not replace a file that a server has open.
    const name = `${Date.now()}-${process.pid}${PACK}`;
    writePack(join(cache, name), key, files);
    writeFileSync(join(cache, '.gitignore'), '*\n');
    for (const old of namesIn(cache)) if (old !== name && STALE.test(old)) removeFolder(join(cache, old));
  } catch {
    // A folder that cannot be written is served all the same, from memory.
  }
  return (path) => files.get(path) ?? under(path);
}

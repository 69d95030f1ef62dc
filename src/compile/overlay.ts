import { statSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { QrtError } from '../model/error.js';
import { INDEX_PATH, type ShardSource } from '../model/shard-format.js';
import {
  editionFolders,
  FORMS_FOLDER,
  holdsCatalogue,
  isFolder,
  namesIn,
  releaseFolders,
  removeFolder,
  TERMS_FOLDER,
} from '../store/folders.js';
import { openPack, writePack } from './pack.js';

const CACHE = '.cache';
const PACK = '.pack';
/** Packs, and the folders that release 0.1 wrote. */
const STALE = /\.pack$|^[0-9a-f]{16}$/;

/** Changes whenever the file does, without reading it. */
function stateOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** Of all that a catalogue folder holds. The names of its folders count: that of a taxonomy is its version. */
function fingerprint(labels: string): string {
  const inner = [...editionFolders(labels), ...releaseFolders(labels)].map(({ path }) => path);
  const states = [labels, join(labels, FORMS_FOLDER), join(labels, TERMS_FOLDER), ...inner].flatMap((folder) => [
    relative(labels, folder),
    ...namesIn(folder)
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => `${name} ${stateOf(folder + sep + name)}`),
  ]);
  return states.join();
}

function refuseUnlessCatalogue(labels: string): void {
  if (!isFolder(labels)) throw new QrtError('no-catalogue', `There is no folder ${labels}. "qrt import" writes one.`);
  if (holdsCatalogue(labels)) return;
  throw new QrtError('no-catalogue', `${labels} holds no catalogue: it has neither acts.yaml nor <act>/<lang>/*.yaml.`);
}

function cachedSource(cache: string, key: string, under: ShardSource): ShardSource | undefined {
  for (const name of namesIn(cache)) {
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
  refuseUnlessCatalogue(labels);
  const key = `${stateOf(join(shippedFolder, INDEX_PATH))},${fingerprint(labels)}`;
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

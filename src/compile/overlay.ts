import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { QrtError } from '../model/error.js';
import { INDEX_PATH, type ShardSource } from '../model/shard-format.js';
import {
  editionFolders,
  FORMS_FOLDER,
  holdsCatalogue,
  isFolder,
  namesIn,
  PENDING,
  releaseFolders,
  removeFolder,
  TERMS_FOLDER,
} from '../store/folders.js';
import { lazy } from '../util/memo.js';
import { openPack, writePack } from './pack.js';

const CACHE = '.cache';
const PACK = '.pack';

type Files = Map<string, unknown>;

/** Changes whenever the file does, without reading it. */
function stateOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** Of all that a catalogue folder holds. The names of its folders count: that of a taxonomy is its version. */
function fingerprint(labels: string): string {
  const inner = [...editionFolders(labels), ...releaseFolders(labels)].map(({ path }) => path);
  const outer = ['', PENDING, FORMS_FOLDER, TERMS_FOLDER, 'corrections'].map((name) => join(labels, name));
  const states = [...outer, ...inner].flatMap((folder) => [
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

function keep(cache: string, key: string, files: Files): void {
  try {
    mkdirSync(cache, { recursive: true });
    writeFileSync(join(cache, '.gitignore'), '*\n');
    for (const old of namesIn(cache)) if (old.endsWith(PACK)) removeFolder(join(cache, old));
    // A new name each time, because Windows does not replace a file that a server has open.
    writePack(join(cache, `${Date.now()}-${process.pid}${PACK}`), key, files);
  } catch {
    // A folder that cannot be written is served all the same, from memory.
  }
}

/**
 * A user's catalogue over the shipped one. Its YAML is compiled once, into `.cache` in its folder. Damage there shows
 * in the middle of a question, which cannot wait for a promise: `compileNow` is for that.
 */
export async function overlaySource(
  labels: string,
  shippedFolder: string,
  under: ShardSource,
  compile: () => Promise<Files>,
  compileNow: () => Files,
): Promise<ShardSource> {
  refuseUnlessCatalogue(labels);
  const keyNow = (): string => `${stateOf(join(shippedFolder, INDEX_PATH))},${fingerprint(labels)}`;
  const key = keyNow();
  const cache = join(labels, CACHE);
  const served = (files: Files): ShardSource => {
    keep(cache, key, files);
    return (path) => files.get(path) ?? under(path);
  };
  const mended = lazy(() => served(compileNow()));
  for (const name of namesIn(cache)) {
    const cached = name.endsWith(PACK) && openPack(join(cache, name), key, under, (path) => mended()(path));
    if (cached) return cached;
  }
  const [compiled] = await Promise.allSettled([compile()]);
  // An import came between, so what was read may be half old and half new.
  if (keyNow() !== key) return overlaySource(labels, shippedFolder, under, compile, compileNow);
  if (compiled.status === 'rejected') throw compiled.reason;
  return served(compiled.value);
}

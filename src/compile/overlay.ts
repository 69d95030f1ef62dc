import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseCompiled } from '../formats/compiled-file.js';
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
import { writeCompiled } from './write-compiled.js';

const CACHE = '.cache';
const ROOT_FILES = ['acts.yaml', 'meaning-changes.yaml'];
/** Lists what the overlay holds, so that a file lost from the cache is never read from the shipped catalogue instead. */
const CONTENTS = 'contents.json';

/** Changes whenever one of the files does, without reading them. */
function fingerprint(files: readonly string[]): string {
  const states = files.map((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return [resolve(file), stats?.size, stats?.mtimeMs, stats?.ctimeMs];
  });
  return createHash('sha256').update(JSON.stringify(states)).digest('hex').slice(0, 16);
}

function filesOf(labels: string): string[] {
  if (!isFolder(labels)) throw new QrtError('no-catalogue', `There is no folder ${labels}. "qrt import" writes one.`);
  const inner = [...editionFolders(labels), ...releaseFolders(labels)].map(({ path }) => path);
  const folders = [labels, join(labels, FORMS_FOLDER), join(labels, TERMS_FOLDER), ...inner].filter(isFolder);
  const files = folders.flatMap((folder) =>
    namesIn(folder)
      .filter((name) => name.endsWith('.yaml'))
      .map((name) => join(folder, name)),
  );
  if (folders.length === 1 && !files.some((file) => ROOT_FILES.includes(basename(file)))) {
    throw new QrtError(
      'no-catalogue',
      `${labels} holds no catalogue: it has neither acts.yaml nor <act>/<lang>/*.yaml.`,
    );
  }
  return files;
}

function cachedSource(folder: string, under: ShardSource): ShardSource | undefined {
  if (!existsSync(join(folder, CONTENTS))) return undefined;
  const paths: string[] = JSON.parse(readFileSync(join(folder, CONTENTS), 'utf8'));
  // Read now, as bytes: a later import clears this folder while a server may still be answering from it.
  const files = new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
  return (path) => {
    const bytes = files.get(path);
    return bytes ? parseCompiled(bytes) : under(path);
  };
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
  try {
    const cached = cachedSource(join(cache, key), under);
    if (cached) return cached;
  } catch {
    // A damaged cache is compiled anew.
  }
  const files = await compile();
  try {
    writeCompiled(join(cache, key), new Map([...files, [CONTENTS, [...files.keys()]]]));
    writeFileSync(join(cache, '.gitignore'), '*\n');
    for (const old of namesIn(cache)) if (old !== key && /^[0-9a-f]{16}$/.test(old)) removeFolder(join(cache, old));
  } catch {
    // A folder that cannot be written is served all the same, from memory.
  }
  return (path) => files.get(path) ?? under(path);
}

import { statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { parseCompiled } from '../formats/compiled-file.js';
import { QrtError } from '../model/error.js';
import { INDEX_PATH, type ShardSource } from '../model/shard-format.js';
import { packagePath } from '../platform/package-root.js';
import {
  CACHE,
  cachePrefix,
  editionFolders,
  FORMS_FOLDER,
  holdsCatalogue,
  isFolder,
  NAMES_FOLDER,
  namesIn,
  PENDING,
  releaseFolders,
  removeFolder,
  TERMS_FOLDER,
  writeToCache,
} from '../store/folders.js';
import { lazy, weakMemo } from '../util/memo.js';
import { openPack, type Pack, writePack } from './pack.js';

/** The part that lists the others. */
const ROOT = 'folder';
const PARTS_PATH = 'parts.json';
/** Other programs also keep files in a `.cache`. */
const OURS = /\d-\d+\.pack$|\+.+\.yaml\.gz$/;

export type Files = Map<string, unknown>;

/** Gives the files of a part: as they were kept under this key, or else made now, given what was kept before. */
export type Keep = (name: string, key: string, make: (before?: Pack) => Files) => ShardSource;

/** A file of one language that follows from the compiled texts. In a user's folder it is made when first asked for. */
export interface Derived {
  path: string;
  lang: string;
  key: string;
}

export interface Compiler {
  compile(labels: string, keep: Keep, under: ShardSource): { files: Files; derived: Derived[] };
  deriveFrom(source: ShardSource, file: Derived, under: ShardSource): unknown;
}

interface Parts {
  kept: [name: string, key: string][];
  derived: Derived[];
}

/** Of several sources, the last one that has a file gives it. */
export const over =
  (sources: readonly ShardSource[]): ShardSource =>
  (path) =>
    sources.reduceRight<unknown>((file, source) => file ?? source(path), undefined);

/** Changes whenever the file does, without reading it. */
export function stateOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** Of the YAML files in one of a catalogue's folders. Its name counts: that of a taxonomy is its version. */
export const stateOfFolder = (labels: string, folder: string): string =>
  namesIn(folder)
    .filter((name) => name.endsWith('.yaml'))
    .reduce((state, name) => `${state},${name} ${stateOf(folder + sep + name)}`, relative(labels, folder));

const foldersOf = (labels: string): string[] => [
  ...['', PENDING, FORMS_FOLDER, TERMS_FOLDER, NAMES_FOLDER, 'corrections'].map((name) => join(labels, name)),
  ...[...editionFolders(labels), ...releaseFolders(labels)].map(({ path }) => path),
];

const fingerprint = (labels: string): string =>
  foldersOf(labels)
    .map((folder) => stateOfFolder(labels, folder))
    .join();

function refuseUnlessCatalogue(labels: string): void {
  if (!isFolder(labels)) throw new QrtError('no-catalogue', `There is no folder ${labels}. "qrt import" writes one.`);
  if (holdsCatalogue(labels)) return;
  throw new QrtError('no-catalogue', `${labels} holds no catalogue: it has neither acts.yaml nor <act>/<lang>/*.yaml.`);
}

const parsed = (file: unknown, mend?: () => unknown): unknown =>
  file instanceof Buffer ? parseCompiled(file) : file === null ? mend?.() : file;

/** The packs in a folder's cache, each named `<part>+<time>.pack`. All keys hold for one build of the shipped catalogue. */
function packsOf(labels: string, build: string) {
  const filesOf = (part: string): string[] =>
    namesIn(join(labels, CACHE))
      .filter((name) => name.startsWith(`${part}+`) && name.endsWith('.pack'))
      .map((name) => join(labels, CACHE, name));
  const sealed = (key: string): string => `${build}\n${key}\0`;
  const open = (part: string, start: string): Pack | undefined =>
    filesOf(part).reduce<Pack | undefined>((found, file) => found ?? openPack(file, start), undefined);
  function find(part: string, key: string, mend: ShardSource): ShardSource | undefined {
    const pack = open(part, sealed(key));
    return pack && ((path) => parsed(pack(path), () => mend(path)));
  }
  function write(part: string, key: string, files: Files): ShardSource {
    // A new name each time, because Windows does not replace a file that a server has open.
    writeToCache(labels, `${part}+${Date.now()}-${process.pid}.pack`, (file) => {
      filesOf(part).forEach(removeFolder);
      writePack(file, sealed(key), files);
    });
    return (path) => parsed(files.get(path));
  }
  const keep: Keep = (part, key, make) => {
    const made = lazy(() => write(part, key, make(open(part, `${build}\n`))));
    return find(part, key, (path) => made()(path)) ?? made();
  };
  /** What was kept for a text goes with the text. */
  function keepOnly(parts: readonly string[]): void {
    const isStale = (name: string): boolean => OURS.test(name) && !parts.includes(name.split('+')[0] ?? '');
    writeToCache(labels, '', (cache) => {
      for (const name of namesIn(cache)) if (isStale(name)) removeFolder(join(cache, name));
    });
  }
  return { find, write, keep, keepOnly };
}

const partOf = ({ path }: Derived): string => `derived-${path.replace('/', '.')}`;

/**
 * A user's catalogue over the shipped one. Its YAML is compiled in parts, into `.cache` in its folder, and a part is
 * compiled again only when what it is made from has changed. `load` gives the compiler, which is slow to load.
 */
export function overlaySource(
  labels: string,
  shippedFolder: string,
  under: ShardSource,
  load: () => Compiler,
  ahead = false,
): ShardSource {
  refuseUnlessCatalogue(labels);
  const key = fingerprint(labels);
  const packs = packsOf(labels, stateOf(join(shippedFolder, INDEX_PATH)));
  const compiled = lazy(() => {
    const kept: Parts['kept'] = [];
    const sources: ShardSource[] = [];
    const keep: Keep = (name, own, make) => {
      const source = packs.keep(name, own, make);
      kept.push([name, own]);
      sources.push(source);
      return source;
    };
    const { files, derived } = load().compile(labels, keep, under);
    const folders = [...foldersOf(labels).filter(isFolder), packagePath('labels')].map(cachePrefix);
    packs.keepOnly([...folders, ...kept.map(([name]) => name), ...derived.map(partOf)]);
    return over([packs.write(ROOT, key, files.set(PARTS_PATH, { kept, derived } satisfies Parts)), ...sources]);
  });
  function cached(): ShardSource | undefined {
    const mend: ShardSource = (path) => compiled()(path);
    const root = packs.find(ROOT, key, mend);
    const parts = (root?.(PARTS_PATH) as Parts | undefined)?.kept.map(([name, own]) => packs.find(name, own, mend));
    return root && parts?.every((part) => part !== undefined) ? over([root, ...parts]) : undefined;
  }
  let own = cached();
  if (!own) {
    // If an import came between, what was read may be half old and half new.
    try {
      own = compiled();
    } catch (error) {
      if (fingerprint(labels) === key) throw error;
    }
    if (!own || fingerprint(labels) !== key) return overlaySource(labels, shippedFolder, under, load, ahead);
  }
  const { derived } = own(PARTS_PATH) as Parts;
  const sourceOf = weakMemo((file: Derived) =>
    packs.keep(partOf(file), file.key, () => new Map([[file.path, load().deriveFrom(source, file, under)]])),
  );
  const derivedAt: ShardSource = (path) => {
    const file = derived.find((each) => each.path === path);
    return file && sourceOf(file)(path);
  };
  const source = over([under, own, derivedAt]);
  if (ahead) derived.forEach(sourceOf);
  return source;
}

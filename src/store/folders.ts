import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { QrtError } from '../model/error.js';
import { TAXONOMY_VERSION } from '../model/form.js';
import { WHOLE_LANGUAGE_CODE } from '../model/language-code.js';
import type { EditionName } from '../model/shard-format.js';
import { packagePath } from '../platform/package-root.js';
import { rename } from '../platform/rename.js';
import { distinct } from '../util/distinct.js';

/** What a write has committed and not yet moved into place. Readers look here first. */
export const PENDING = '.pending';

/** What is kept to save time, and can be made anew. */
export const CACHE = '.cache';

export interface EditionFolder extends EditionName {
  path: string;
}

/** Turns a refusal of the file system into a message for the user. */
function explaining<T>(code: string, failure: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new QrtError(code, `${failure}: ${cause.message}`, { cause });
  }
}

export const reading = <T>(path: string, read: () => T): T =>
  explaining('unreadable-file', `Cannot read ${path}`, read);
export const writing = (path: string, write: () => void): void =>
  explaining('cannot-write', `Cannot write to ${path}`, write);

export const isFolder = (path: string): boolean =>
  reading(path, () => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);

/** The names in a folder, sorted; none where there is no such folder. */
export const namesIn = (path: string): string[] =>
  isFolder(path) ? reading(path, () => readdirSync(path).sort()) : [];

const subfolders = (path: string, pattern: RegExp): string[] =>
  namesIn(path).filter((name) => pattern.test(name) && isFolder(join(path, name)));

const foldersIn = (root: string): EditionFolder[] =>
  subfolders(root, /^[A-Za-z0-9]/).flatMap((act) =>
    subfolders(join(root, act), WHOLE_LANGUAGE_CODE).map((lang) => ({ act, lang, path: join(root, act, lang) })),
  );

/** A file or folder of a catalogue as last committed. */
export const committed = (dir: string, ...path: string[]): string =>
  join(dir, existsSync(join(dir, PENDING, ...path)) ? PENDING : '', ...path);

/** The `<act>/<lang>` folders of a catalogue as last committed, sorted. */
export function editionFolders(dir: string): EditionFolder[] {
  const folders = [...foldersIn(dir), ...foldersIn(join(dir, PENDING))];
  const byName = new Map(folders.map((folder) => [`${folder.act}/${folder.lang}`, folder]));
  return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, folder]) => folder);
}

export const TERMS_FOLDER = 'terms';
export const NAMES_FOLDER = 'names';
export const FORMS_FOLDER = 'forms';
export const MEANING_CHANGES_FILE = 'meaning-changes.yaml';

/** The `forms/<version>` folders of a catalogue. */
export function releaseFolders(dir: string): { version: string; path: string }[] {
  const versions = [dir, join(dir, PENDING)].flatMap((root) => subfolders(join(root, FORMS_FOLDER), TAXONOMY_VERSION));
  return distinct(versions)
    .sort()
    .map((version) => ({ version, path: committed(dir, FORMS_FOLDER, version) }));
}

/** Whether a folder has anything that can be laid over the shipped catalogue. */
export const holdsCatalogue = (dir: string): boolean =>
  ['acts.yaml', MEANING_CHANGES_FILE, FORMS_FOLDER, TERMS_FOLDER, NAMES_FOLDER].some((name) =>
    existsSync(join(dir, name)),
  ) || editionFolders(dir).length > 0;

export const removeFolder = (path: string): void => rmSync(path, { recursive: true, force: true });

/** How the names of the cached files of a folder begin: `2023-894.de`. */
export const cachePrefix = (folder: string): string => resolve(folder).split(sep).slice(-2).join('.');

/** Puts a file into the cache of a catalogue folder. A folder that cannot be written does without. */
export function writeToCache(dir: string, name: string, write: (file: string) => void): void {
  try {
    mkdirSync(join(dir, CACHE), { recursive: true });
    writeFileSync(join(dir, CACHE, '.gitignore'), '*\n');
    write(join(dir, CACHE, name));
  } catch {
    // It is made again when it is next needed.
  }
}

/** Writes a folder's files through to the disk. */
export function writeFiles(folder: string, files: Iterable<[path: string, content: string | Uint8Array]>): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flush: true });
  }
}

/** Replaces a folder by one with these files. The old one is only set aside until the new one stands. */
export function replaceFolder(folder: string, files: Iterable<[path: string, text: string]>): void {
  const beside = (age: string): string => join(dirname(folder), `.${basename(folder)}.${age}`);
  const [draft, old] = [beside('new'), beside('old')];
  writing(folder, () => {
    try {
      removeFolder(draft);
      writeFiles(draft, files);
      if (existsSync(folder)) {
        removeFolder(old);
        rename(folder, old);
      }
      rename(draft, folder);
    } finally {
      if (existsSync(old) && !existsSync(folder)) rename(old, folder);
      for (const rest of [draft, old]) removeFolder(rest);
    }
  });
}

/** Writes a file so that a reader finds the old content or the new, never a part. Its mode and links to it stay. */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  // Loaded late: it takes over the signals of the process, which one that only reads should keep.
  const atomically: typeof import('atomically') = createRequire(packagePath('package.json'))('atomically');
  // Given the content itself, it would take a short write to a full disk for a whole one.
  const fill = (path: string): void => writeFileSync(path, content);
  writing(file, () => {
    const isDeviceOrPipe = statSync(file, { throwIfNoEntry: false })?.isFile() === false;
    if (isDeviceOrPipe) fill(file);
    else atomically.writeFileSync(file, undefined, { tmpCreated: fill });
  });
}

/** The paths of a folder's YAML files whose names begin so, sorted. */
export const yamlFilesIn = (folder: string, prefix = ''): string[] =>
  namesIn(folder)
    .filter((name) => name.startsWith(prefix) && name.endsWith('.yaml'))
    .map((name) => join(folder, name));

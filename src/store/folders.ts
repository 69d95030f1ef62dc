import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { QrtError } from '../model/error.js';
import { TAXONOMY_VERSION } from '../model/form.js';
import { WHOLE_LANGUAGE_CODE } from '../model/language-code.js';
import { rename } from '../platform/rename.js';

// A write fills a staging folder and renames it to PENDING. That one rename is the commit: before it readers see
// the old editions, after it the new ones, wherever the move into place has got to. The next write ends that move.
const PENDING = '.pending';
const STAGING = /^\.staging-(\d+)$/;

export interface EditionFolder {
  act: string;
  lang: string;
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

const reading = <T>(path: string, read: () => T): T => explaining('unreadable-file', `Cannot read ${path}`, read);
const writing = (path: string, write: () => void): void => explaining('cannot-write', `Cannot write to ${path}`, write);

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

/** The `<act>/<lang>` folders of a catalogue as last committed, sorted. */
export function editionFolders(dir: string): EditionFolder[] {
  const folders = [...foldersIn(dir), ...foldersIn(join(dir, PENDING))];
  const byName = new Map(folders.map((folder) => [`${folder.act}/${folder.lang}`, folder]));
  return [...byName].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, folder]) => folder);
}

export const TERMS_FOLDER = 'terms';
export const FORMS_FOLDER = 'forms';

/** The `forms/<version>` folders of a catalogue. */
export const releaseFolders = (dir: string): { version: string; path: string }[] =>
  subfolders(join(dir, FORMS_FOLDER), TAXONOMY_VERSION).map((version) => ({
    version,
    path: join(dir, FORMS_FOLDER, version),
  }));

/** Whether a folder has anything that can be laid over the shipped catalogue. */
export const holdsCatalogue = (dir: string): boolean =>
  ['acts.yaml', 'meaning-changes.yaml', FORMS_FOLDER, TERMS_FOLDER].some((name) => existsSync(join(dir, name))) ||
  editionFolders(dir).length > 0;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export const removeFolder = (path: string): void => rmSync(path, { recursive: true, force: true });

function movePendingIntoPlace(dir: string): void {
  for (const { act, lang, path } of foldersIn(join(dir, PENDING))) {
    mkdirSync(join(dir, act), { recursive: true });
    removeFolder(join(dir, act, lang));
    rename(path, join(dir, act, lang));
  }
  removeFolder(join(dir, PENDING));
}

/** Clears up after killed writes, and gives way to one that is running. */
function clearOtherWrites(dir: string): void {
  for (const name of subfolders(dir, STAGING)) {
    const pid = Number(STAGING.exec(name)?.[1]);
    if (pid === process.pid) continue;
    if (isRunning(pid)) {
      throw new QrtError(
        'cannot-write',
        `Process ${pid} is writing to ${dir}. Try again when it has ended; if it is no import, delete ${join(dir, name)}.`,
      );
    }
    removeFolder(join(dir, name));
  }
}

/** The folder with our process id is the lock, and the place for staging. */
const lockOf = (dir: string): string => join(dir, `.staging-${process.pid}`);
const locked = new Set<string>();

/** Runs `write` while no other process writes to the catalogue folder. Calls may be nested. */
export function withWriteLock(dir: string, write: () => void): void {
  if (locked.has(dir)) {
    write();
    return;
  }
  writing(dir, () => {
    removeFolder(lockOf(dir));
    mkdirSync(lockOf(dir), { recursive: true });
    locked.add(dir);
    try {
      clearOtherWrites(dir);
      movePendingIntoPlace(dir);
      write();
    } finally {
      locked.delete(dir);
      removeFolder(lockOf(dir));
    }
  });
}

/** Replaces the `<act>/<lang>` folders that `fill` makes in its staging folder: all of them, or none. */
export function replaceEditionFolders(dir: string, fill: (staging: string) => void): void {
  withWriteLock(dir, () => {
    const staging = join(lockOf(dir), 'editions');
    mkdirSync(staging);
    fill(staging);
    rename(staging, join(dir, PENDING));
    movePendingIntoPlace(dir);
  });
}

/** Replaces a folder by one with these files. It appears whole or not at all. */
export function replaceFolder(folder: string, files: Iterable<[path: string, text: string]>): void {
  const draft = `${folder}.${process.pid}.tmp`;
  writing(folder, () => {
    try {
      for (const [path, text] of files) {
        mkdirSync(dirname(join(draft, path)), { recursive: true });
        writeFileSync(join(draft, path), text);
      }
      removeFolder(folder);
      rename(draft, folder);
    } finally {
      removeFolder(draft);
    }
  });
}

/** Writes a file so that a reader finds the old content or the new, never a part. */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}.tmp`;
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, content);
      rename(draft, file);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}

/** The paths of a folder's YAML files whose names begin so, sorted. */
export const yamlFilesIn = (folder: string, prefix = ''): string[] =>
  namesIn(folder)
    .filter((name) => name.startsWith(prefix) && name.endsWith('.yaml'))
    .map((name) => join(folder, name));

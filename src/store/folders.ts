import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { QrtError } from '../model/error.js';
import { WHOLE_LANGUAGE_CODE } from '../model/language-code.js';

// A write fills a staging folder and renames it to PENDING. That one rename is the commit: before it readers see
// the old editions, after it the new ones, wherever the move into place has got to. The next write ends that move.
const PENDING = '.pending';
const STAGING = /^\.staging-(\d+)$/;

export interface EditionFolder {
  act: string;
  lang: string;
  path: string;
}

export const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

const subfolders = (path: string, pattern: RegExp): string[] =>
  isFolder(path) ? readdirSync(path).filter((name) => pattern.test(name) && isFolder(join(path, name))) : [];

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
    renameSync(path, join(dir, act, lang));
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

/** Turns a refusal of the file system into a message for the user. */
function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new QrtError('cannot-write', `Cannot write to ${path}: ${cause.message}`, { cause });
  }
}

/** Replaces the `<act>/<lang>` folders that `fill` makes in its staging folder: all of them, or none. */
export function replaceEditionFolders(dir: string, fill: (staging: string) => void): void {
  writing(dir, () => {
    // The folder with our process id is also the lock: it stands until the editions are in place.
    const own = join(dir, `.staging-${process.pid}`);
    const staging = join(own, 'editions');
    removeFolder(own);
    mkdirSync(staging, { recursive: true });
    try {
      clearOtherWrites(dir);
      movePendingIntoPlace(dir);
      fill(staging);
      renameSync(staging, join(dir, PENDING));
      movePendingIntoPlace(dir);
    } finally {
      removeFolder(own);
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
      renameSync(draft, file);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}

// A write fills a staging folder and renames it to PENDING. That one rename is the commit: before it readers see
// the old catalogue, after it the new one, wherever the move into place has got to. The next write ends that move.
import { mkdirSync, mkdtempSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { QrtError } from '../model/error.js';
import { rename } from '../platform/rename.js';
import { isFolder, namesIn, PENDING, removeFolder, writing } from './folders.js';

const STAGING = '.staging-';
/** The lock of a killed writer lapses after this time. Others wait a minute for their turn. */
const LOCK = { stale: 15_000, retries: { retries: 240, factor: 1, minTimeout: 250 } };

/** Runs `write` while no other writer, of this process or another, has the catalogue folder. */
export async function withWriteLock(dir: string, write: () => void): Promise<void> {
  const { default: lockfile } = await import('proper-lockfile');
  writing(dir, () => mkdirSync(dir, { recursive: true }));
  const release = await lockfile.lock(dir, { ...LOCK, lockfilePath: join(dir, '.lock') }).catch((cause: Error) => {
    throw new QrtError('cannot-write', `Cannot write to ${dir}: ${cause.message}`, { cause });
  });
  try {
    write();
  } finally {
    await release();
  }
}

function movePendingIntoPlace(dir: string): void {
  const pending = join(dir, PENDING);
  for (const name of namesIn(pending)) {
    const paths = isFolder(join(pending, name))
      ? namesIn(join(pending, name)).map((inner) => join(name, inner))
      : [name];
    for (const path of paths) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      removeFolder(join(dir, path));
      rename(join(pending, path), join(dir, path));
    }
  }
  removeFolder(pending);
}

/** Replaces the files at the top of `staging` and all that `fill` puts into its folders: everything, or nothing. */
export function commit(dir: string, fill: (staging: string) => void): void {
  writing(dir, () => {
    mkdirSync(dir, { recursive: true });
    for (const name of namesIn(dir)) if (name.startsWith(STAGING)) removeFolder(join(dir, name));
    movePendingIntoPlace(dir);
    const staging = mkdtempSync(join(dir, STAGING));
    try {
      for (const name of ['files', 'intact']) mkdirSync(join(staging, name));
      fill(join(staging, 'files'));
      // Fails if this writer slept past its lock, and another has cleared up meanwhile.
      rmdirSync(join(staging, 'intact'));
      rename(join(staging, 'files'), join(dir, PENDING));
    } finally {
      removeFolder(staging);
    }
    movePendingIntoPlace(dir);
  });
}

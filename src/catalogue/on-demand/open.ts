import { INDEX_PATH, type ShardSource } from '../../model/shard-format.js';
import { Catalogue } from '../catalogue.js';
import { blankFiles, outlinePaths } from './files.js';

/** Gives a compiled file by its path, in time. */
export type FileLoader = (path: string) => Promise<unknown>;

/**
 * Puts a question to the catalogue. It may be run several times, so it must change nothing. `lacksFiles` tells a long
 * one that this run will not count.
 */
export type Ask = <Answer>(question: (catalogue: Catalogue, lacksFiles: () => boolean) => Answer) => Promise<Answer>;

/** Browsers refuse requests when too many are waiting. */
const FILES_AT_ONCE = 64;

/**
 * The synchronous catalogue over files that take time to arrive. A question that meets files which are not loaded goes
 * on with blanks in their place, so that one run finds nearly all that it needs. They are then loaded together and the
 * question is put again. Only a run that met no blank counts.
 */
export async function openOnDemand(loadFile: FileLoader): Promise<Ask> {
  const files = new Map<string, unknown>();
  const requests = new Map<string, Promise<unknown>>();

  function request(path: string): Promise<unknown> {
    const pending =
      requests.get(path) ??
      loadFile(path)
        .then((file) => files.set(path, file))
        .finally(() => requests.delete(path));
    requests.set(path, pending);
    return pending;
  }

  async function load(paths: readonly string[]): Promise<void> {
    for (let at = 0; at < paths.length; at += FILES_AT_ONCE) {
      const wanted = paths.slice(at, at + FILES_AT_ONCE).filter((path) => !files.has(path));
      await Promise.all(wanted.map(request));
    }
  }

  const loaded: ShardSource = (path) => files.get(path);
  await load([INDEX_PATH]);
  await load(outlinePaths(loaded));

  const blanks = blankFiles(loaded);
  const missing = new Set<string>();
  const source: ShardSource = (path) => {
    if (files.has(path)) return files.get(path);
    missing.add(path);
    if (!blanks.has(path)) throw new Error(`${path} is not loaded.`);
    return blanks.get(path);
  };
  let catalogue = new Catalogue(source);

  return async (question) => {
    for (;;) {
      missing.clear();
      try {
        const answer = question(catalogue, () => missing.size > 0);
        if (missing.size === 0) return answer;
      } catch (error) {
        if (missing.size === 0) throw error;
      }
      // The old one remembers what it made of the blanks.
      catalogue = new Catalogue(source);
      await load([...missing]);
    }
  };
}

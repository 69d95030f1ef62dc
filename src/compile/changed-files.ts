// After an edit, only the shards that the edited files have entries in are compiled again.
import { join } from 'node:path';
import { parseCompiled } from '../formats/compiled-file.js';
import { type ShardSummary, shardPath, summariesPath } from '../model/shard-format.js';
import { EDITION_FILE } from '../model/shelves.js';
import type { EditionFolder } from '../store/folders.js';
import { readEdition, readShelf, shelvesIn } from '../store/read-editions.js';
import { distinct } from '../util/distinct.js';
import { memo } from '../util/memo.js';
import { type Files, stateOf } from './overlay.js';
import type { Pack } from './pack.js';
import { type CompileEdition, shardNamesOf } from './shards.js';

/** For the file of each shelf: how it was when it was compiled, and which shards have its entries. */
type Origins = Record<string, { state: string; shards: string[] }>;
const ORIGINS_PATH = 'origins.json';

/** The compiled files of a text. `common` stands for all else that they depend on. */
export function compileChanged(folder: EditionFolder, compile: CompileEdition, common: string, before?: Pack): Files {
  const { act, lang, path } = folder;
  const [old = {}, summaries = []] = [ORIGINS_PATH, summariesPath(act, lang)].map((file) => {
    const bytes = before?.(file);
    return bytes ? parseCompiled(bytes) : undefined;
  }) as [Origins?, ShardSummary[]?];
  const entriesOf = memo((shelf) => readShelf(shelf, folder));
  const order = stateOf(join(path, EDITION_FILE));
  const origins: Origins = {};
  for (const shelf of shelvesIn(folder)) {
    const state = `${common} ${order} ${stateOf(join(path, `${shelf}.yaml`))}`;
    origins[shelf] =
      old[shelf]?.state === state ? old[shelf] : { state, shards: distinct(entriesOf(shelf).flatMap(shardNamesOf)) };
  }
  const shardsOf = (own: Origins, other: Origins, isSame: boolean): string[] =>
    Object.entries(own).flatMap(([shelf, origin]) => ((origin === other[shelf]) === isSame ? origin.shards : []));
  const touched = new Set([...shardsOf(old, origins, false), ...shardsOf(origins, old, false)]);
  const untouched = new Set(shardsOf(origins, old, true).filter((name) => !touched.has(name)));
  const kept = new Map(
    summaries.flatMap((summary) => {
      const shard = untouched.has(summary.name) && before?.(shardPath(act, lang, summary.name));
      return shard ? [[summary.name, { summary, shard }]] : [];
    }),
  );
  const needed = Object.keys(origins).filter((shelf) => origins[shelf]?.shards.some((name) => !kept.has(name)));
  const edition = readEdition(folder, needed, entriesOf);
  if (kept.size + edition.entries.length + edition.balance.lines === 0) return new Map();
  return compile(edition, kept).set(ORIGINS_PATH, origins);
}

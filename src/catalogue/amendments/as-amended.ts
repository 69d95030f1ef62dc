import { hasFlag } from '../../model/flag-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { INDEX_PATH, SHARD_FORMAT, type Shard, shardPath } from '../../model/shard-format.js';
import { languageName } from '../../util/english.js';
import { lazy } from '../../util/memo.js';
import { ShardReader } from '../shard-reader.js';
import { amendingEditions, amendingRecords } from './amending-acts.js';
import { answersFor, applyAmendments } from './apply.js';

/** A quoted row that now stands in its base act is not given twice. One that could not be applied stays where it was. */
const standsIn = (amended: readonly CatalogueRecord[], row: CatalogueRecord): boolean =>
  row.kind !== 'amendment' && amended.some((record) => hasFlag(record, 'amended') && answersFor(row, record));

/** The catalogue with each base act as its amendments in the same language leave it. Without such a pair, it is itself. */
export function asAmended(shards: ShardReader): ShardReader {
  const rewritten = new Map<string, () => readonly CatalogueRecord[]>();
  for (const base of shards.editions()) {
    const amending = amendingEditions(shards, base.act).filter(({ lang }) => lang === base.lang);
    for (const { name } of amending.length > 0 ? base.shards : []) {
      const amended = lazy(() =>
        amending.reduce(
          (records, edition) => applyAmendments(records, amendingRecords(shards, edition, name)),
          shards.shard(base, name),
        ),
      );
      rewritten.set(shardPath(base.act, base.lang, name), amended);
      for (const edition of amending) {
        rewritten.set(shardPath(edition.act, edition.lang, name), () =>
          shards.shard(edition, name).filter((row) => !standsIn(amended(), row)),
        );
      }
    }
  }
  if (rewritten.size === 0) return shards;
  return new ShardReader((path) => {
    const records = rewritten.get(path)?.();
    if (records) return { format: SHARD_FORMAT, records: [...records] } satisfies Shard;
    return path === INDEX_PATH ? shards.index : shards.file(path);
  });
}

/** Names the amending acts that could not be applied to these matches. */
export function amendmentNotes(shards: ShardReader, matches: readonly CatalogueRecord[]): string[] {
  const notes = matches.flatMap(({ act, lang }) => {
    const amending = amendingEditions(shards, act);
    return amending
      .filter(({ act: id }) => !amending.some((other) => other.act === id && other.lang === lang))
      .map(({ act: id }) => `${id} amends ${act}, but is not at hand in ${languageName(lang)}, so it is not applied.`);
  });
  return [...new Set(notes)];
}

import type { CatalogueRecord } from '../../model/record.js';
import { SHARD_FORMAT, type Shard, shardPath } from '../../model/shard-format.js';
import { memo } from '../../util/memo.js';
import type { ShardReader } from '../shard-reader.js';
import { amendingEditions, amendingRecords } from './amending-acts.js';
import { historyOf } from './history.js';

/** The shards whose records have a history, by path, for each amended act that `isFresh` itself or by an amendment. */
export function shardsWithHistory(
  shards: ShardReader,
  isFresh: (edition: { act: string; lang: string }) => boolean,
): [string, Shard][] {
  // All languages of an act share one list of points, so that its translations are paired only once.
  const pointsFor = memo(
    (act: string, name: string) =>
      amendingEditions(shards, act)
        .flatMap((other) => amendingRecords(shards, other, name))
        .filter((record) => record.kind === 'amendment'),
    (act, name) => `${act} ${name}`,
  );
  return shards.editions().flatMap((edition) => {
    const amending = amendingEditions(shards, edition.act);
    if (amending.length === 0 || ![edition, ...amending].some(isFresh)) return [];
    return edition.shards.flatMap(({ name }): [string, Shard][] => {
      const points = pointsFor(edition.act, name);
      const before = shards.shard(edition, name);
      if (points.length === 0 && !before.some(({ history }) => history)) return [];
      const records = before.map(({ history: _stale, ...record }): CatalogueRecord => {
        const history = historyOf(record, points);
        return history.length > 0 ? { ...record, history } : record;
      });
      return [[shardPath(edition.act, edition.lang, name), { format: SHARD_FORMAT, records }]];
    });
  });
}

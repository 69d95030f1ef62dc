import type { CatalogueRecord } from '../../model/record.js';
import type { EditionSummary } from '../../model/shard-format.js';
import type { ShardReader } from '../shard-reader.js';

/** The editions, in any language, of the acts that amend an act, the earliest first. */
export function amendingEditions(shards: ShardReader, act: string): EditionSummary[] {
  return shards.index.acts
    .filter(({ amends }) => amends === act)
    .sort((a, b) => Number((a.adopted ?? '') > (b.adopted ?? '')) - Number((a.adopted ?? '') < (b.adopted ?? '')))
    .flatMap(({ id }) => shards.editions({ act: id }));
}

/** What an amending edition has for one shard of its base act. Points on code lists have no template to stand under. */
export function amendingRecords(shards: ShardReader, amending: EditionSummary, name: string): CatalogueRecord[] {
  return [...(name === 'code-lists' ? shards.shard(amending, 'amendments') : []), ...shards.shard(amending, name)];
}

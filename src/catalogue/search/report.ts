import { familyOf } from '../../model/template.js';
import type { ShardReader } from '../shard-reader.js';
import type { SearchReport } from '../types.js';
import type { Findings } from './types.js';

/** The findings with each hit's whole record. */
export function withRecords(shards: ShardReader, { hits, ...verdict }: Findings): SearchReport {
  const results = hits.flatMap(({ id, act, lang, kind, template, score, label, snippet, similar }) => {
    // A row that an amendment inserts cites the amending act, and stands in the amended one.
    const base = shards.index.acts.find((each) => each.id === act)?.amends;
    const record = (base ? [act, base] : [act])
      .flatMap((each) => shards.editions({ act: each, lang }))
      .flatMap((edition) => (template ? shards.shard(edition, familyOf(template)) : shards.records(edition, { kind })))
      .find((other) => other.id === id);
    return record ? [{ ...record, match: { score, label, snippet, similar } }] : [];
  });
  return { results, ...verdict };
}

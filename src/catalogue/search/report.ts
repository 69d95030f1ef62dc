import { familyOf } from '../../model/template.js';
import type { ShardReader } from '../shard-reader.js';
import type { SearchReport } from '../types.js';
import type { Findings } from './types.js';

/** The findings with each hit's whole record. */
export function withRecords(shards: ShardReader, { hits, ...verdict }: Findings): SearchReport {
  const results = hits.flatMap(({ id, act, lang, kind, template, score, label, snippet, similar }) => {
    const [edition] = shards.editions({ act, lang });
    const kin = edition && (template ? shards.shard(edition, familyOf(template)) : shards.records(edition, { kind }));
    const record = kin?.find((other) => other.id === id);
    return record ? [{ ...record, match: { score, label, snippet, similar } }] : [];
  });
  return { results, ...verdict };
}

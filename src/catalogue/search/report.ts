import { familyOf } from '../../model/template.js';
import type { ShardReader } from '../shard-reader.js';
import type { SearchReport } from '../types.js';
import { isName, nameRecord } from './names.js';
import type { Findings } from './types.js';

/** The findings with each hit's whole record. */
export function withRecords(shards: ShardReader, { hits, ...verdict }: Findings): SearchReport {
  const results = hits.flatMap((hit) => {
    const { id, act, lang, kind, template, score, label, snippet, similar } = hit;
    const match = { score, label, snippet, similar };
    if (isName(hit))
      return { ...nameRecord({ ...hit, label: label.text, parents: hit.parents.map(({ text }) => text) }), match };
    // A row that an amendment inserts cites the amending act, and stands in the amended one.
    const base = shards.index.acts.find((each) => each.id === act)?.amends;
    const record = (base ? [act, base] : [act])
      .flatMap((each) => shards.editions({ act: each, lang }))
      .flatMap((edition) => (template ? shards.shard(edition, familyOf(template)) : shards.records(edition, { kind })))
      .find((other) => other.id === id);
    return record ? [{ ...record, match }] : [];
  });
  return { results, ...verdict };
}

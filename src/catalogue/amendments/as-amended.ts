import { withFlag } from '../../model/flag-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { type EditionSummary, INDEX_PATH, SHARD_FORMAT, type Shard, shardPath } from '../../model/shard-format.js';
import { ShardReader } from '../shard-reader.js';
import { amendingEditions, amendingRecords } from './amending-acts.js';
import { applyAmendments } from './apply.js';

/** A point that is not at hand in a record's language leaves it as it was, and the record says so. */
function flagOtherLanguages(record: CatalogueRecord): CatalogueRecord {
  const left = (record.history ?? []).filter(({ languages }) => !languages.includes(record.lang));
  if (left.length === 0) return record;
  const acts = [...new Set(left.map(({ act }) => act))].join(' and ');
  const detail = `This is the original wording: the change that ${acts} makes to it is not at hand in ${record.lang}.`;
  return withFlag(record, 'amendment-not-applied', detail);
}

function amend(shards: ShardReader, edition: EditionSummary, name: string): readonly CatalogueRecord[] {
  const amended = amendingEditions(shards, edition.act)
    .filter(({ lang }) => lang === edition.lang)
    .reduce(
      (records, amending) => applyAmendments(records, amendingRecords(shards, amending, name)),
      shards.shard(edition, name),
    );
  return amended.map(flagOtherLanguages);
}

/** The catalogue with each base act as its amendments in the same language leave it. */
export function asAmended(shards: ShardReader): ShardReader {
  const shardsByPath = new Map(
    shards
      .editions()
      .flatMap((edition) =>
        edition.shards.map(({ name }) => [shardPath(edition.act, edition.lang, name), { edition, name }]),
      ),
  );
  return new ShardReader((path) => {
    const shard = shardsByPath.get(path);
    if (!shard) return path === INDEX_PATH ? shards.index : shards.file(path);
    const { edition, name } = shard;
    const amends = shards.index.acts.find(({ id }) => id === edition.act)?.amends;
    // The rows that an amending act quotes now stand in its base act, and are not given twice.
    const taken =
      amends && shards.editions({ act: amends, lang: edition.lang }).some((base) => shards.summary(base, name));
    const records = amend(shards, edition, name).filter(({ kind }) => !taken || kind === 'amendment');
    return { format: SHARD_FORMAT, records } satisfies Shard;
  });
}

/** Names the amending acts that could not be applied to these matches. */
export function amendmentNotes(shards: ShardReader, matches: readonly CatalogueRecord[]): string[] {
  const notes = matches.flatMap(({ act, lang }) => {
    const amending = amendingEditions(shards, act);
    const lacking = new Set(
      amending
        .map((other) => other.act)
        .filter((id) => !amending.some((other) => other.act === id && other.lang === lang)),
    );
    return [...lacking].map((id) => `${id} amends ${act}, but is not at hand in ${lang}, so it is not applied.`);
  });
  return [...new Set(notes)];
}

// Which compiled files a catalogue has.
import type { ClosedLists, Form, Taxonomy } from '../../model/form.js';
import {
  formPath,
  INDEX_PATH,
  listsPath,
  MEANING_CHANGES_PATH,
  NO_STAND_INS,
  SHARD_FORMAT,
  type Shard,
  type ShardSource,
  type StandIns,
  shardPath,
  standInsPath,
  summariesPath,
  TAXONOMIES_PATH,
  usesPath,
} from '../../model/shard-format.js';
import { ShardReader } from '../shard-reader.js';

/** The small files that nearly every question needs. `source` need only have the index. */
export const outlinePaths = (source: ShardSource): string[] => [
  INDEX_PATH,
  MEANING_CHANGES_PATH,
  TAXONOMIES_PATH,
  ...new ShardReader(source).editions().map(({ act, lang }) => summariesPath(act, lang)),
];

/** An empty file for every shard, form and language's stand-ins, by path. `source` need only have the files above. */
export function blankFiles(source: ShardSource): Map<string, Shard | Form | ClosedLists | StandIns> {
  const blanks = new Map<string, Shard | Form | ClosedLists | StandIns>();
  for (const { act, lang, shards } of new ShardReader(source).editions()) {
    for (const { name } of shards) blanks.set(shardPath(act, lang, name), { format: SHARD_FORMAT, records: [] });
  }
  for (const { version, templates } of source(TAXONOMIES_PATH) as Taxonomy[]) {
    blanks.set(listsPath(version), {}).set(usesPath(version), {});
    for (const template of templates) {
      blanks.set(formPath(version, template), { taxonomy: version, template, variants: [] });
    }
  }
  for (const lang of new ShardReader(source).index.named ?? []) blanks.set(standInsPath(lang), NO_STAND_INS);
  return blanks;
}

import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withKnownFaults } from '../curate/known-faults.js';
import type { Act } from '../model/act.js';
import type { Edition } from '../model/edition.js';
import type { MeaningChange } from '../model/meaning-change.js';
import { loadLanguage } from '../read/languages.js';
import { inheritedExceptions, readExceptions } from '../store/exceptions.js';
import { removeFolder } from '../store/folders.js';
import { readActs, readEditions } from '../store/index.js';
import { readMeaningChanges } from '../store/meaning-changes.js';
import {
  INDEX_PATH,
  MEANING_CHANGES_PATH,
  type ShardIndex,
  type ShardSource,
  searchPath,
} from '../store/shard-format.js';
import { compileShards } from '../store/shards.js';
import { Catalogue } from './catalogue.js';
import { serializeCompiled } from './compiled-file.js';
import { shardsWithHistory } from './histories.js';
import { buildSearchData } from './search/build.js';
import { ShardReader } from './shard-reader.js';

/** The compiled files of a catalogue, by path, with search data for each language that the editions touch. */
export function compileFiles(
  acts: readonly Act[],
  editions: readonly Edition[],
  under?: ShardSource,
  changes: readonly MeaningChange[] = [],
): Map<string, unknown> {
  const files = compileShards(acts, editions, under?.(INDEX_PATH) as ShardIndex | undefined);
  files.set(MEANING_CHANGES_PATH, [...((under?.(MEANING_CHANGES_PATH) ?? []) as MeaningChange[]), ...changes]);
  const source: ShardSource = (path) => files.get(path) ?? under?.(path);
  const isFresh = ({ act, lang }: { act: string; lang: string }): boolean =>
    editions.some((own) => own.act === act && own.lang === lang);
  for (const [path, shard] of shardsWithHistory(new ShardReader(source), isFresh)) files.set(path, shard);
  const catalogue = new Catalogue(source);
  for (const lang of new Set(editions.map((edition) => edition.lang))) {
    files.set(searchPath(lang), buildSearchData(lang, catalogue.records({ lang }), loadLanguage(lang).search));
  }
  return files;
}

/** The same for all that a catalogue folder holds. */
export function compileFolder(
  labels: string,
  under?: ShardSource,
  editions: readonly Edition[] = readEditions(labels),
): Map<string, unknown> {
  return compileFiles(
    readActs(labels),
    withKnownFaults(editions, [...inheritedExceptions(labels), ...readExceptions(labels)]),
    under,
    readMeaningChanges(labels),
  );
}

/** Replaces a folder of compiled files. It appears whole or not at all. */
export function writeCompiled(out: string, files: ReadonlyMap<string, unknown>): void {
  const draft = `${out}.${process.pid}.tmp`;
  try {
    for (const [path, data] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), serializeCompiled(data));
    }
    removeFolder(out);
    renameSync(draft, out);
  } finally {
    removeFolder(draft);
  }
}

/** Compiles the catalogue folder `labels` to `out`. Pass `editions` where they are at hand, to save reading the YAML. */
export function compileCatalogue(labels: string, out: string, editions?: readonly Edition[]): void {
  writeCompiled(out, compileFolder(labels, undefined, editions));
}

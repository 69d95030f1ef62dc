// The compiled files that naming a reference needs, so that the browser runs the code of the command.
import type { Catalogue } from '../../src/catalogue/catalogue.js';
import {
  formPath,
  INDEX_PATH,
  MEANING_CHANGES_PATH,
  type ShardIndex,
  shardPath,
  summariesPath,
  TAXONOMIES_PATH,
} from '../../src/model/shard-format.js';

const filesAt = (catalogue: Catalogue, paths: readonly string[]): string =>
  JSON.stringify(Object.fromEntries(paths.map((path) => [path, catalogue.compiled(path)])));

/** What every template needs. */
export function sharedFiles(catalogue: Catalogue): string {
  const { editions } = catalogue.compiled(INDEX_PATH) as ShardIndex;
  const summaries = editions.map(({ act, lang }) => summariesPath(act, lang));
  return filesAt(catalogue, [INDEX_PATH, MEANING_CHANGES_PATH, TAXONOMIES_PATH, ...summaries]);
}

export function templateFiles(catalogue: Catalogue, template: string): string {
  const editions = catalogue.templates({ template })[0]?.editions ?? [];
  return filesAt(catalogue, [
    ...catalogue.forms.formsOf(template).map(({ taxonomy }) => formPath(taxonomy, template)),
    ...editions.map(({ act, lang }) => shardPath(act, lang, template)),
  ]);
}

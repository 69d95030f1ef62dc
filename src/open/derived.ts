// The files of one language that follow from the compiled texts: stand-in names, terms and search data.
import type { Catalogue } from '../catalogue/catalogue.js';
import { standInsOf } from '../catalogue/names/stand-ins.js';
import { buildSearchData } from '../catalogue/search/build.js';
import { nameRecords } from '../catalogue/search/names.js';
import { termDataOf } from '../compile/terms.js';
import type { Concept } from '../model/concept.js';
import {
  AUTHORED_CONCEPTS_PATH,
  INDEX_PATH,
  type ShardIndex,
  type ShardSource,
  type StandIns,
  standInsPath,
  termsPath,
} from '../model/shard-format.js';
import type { WorkingName } from '../model/working-name.js';
import { loadLanguage } from '../platform/languages.js';

export function derive(
  path: string,
  lang: string,
  catalogue: Catalogue,
  names: readonly WorkingName[],
  under?: ShardSource,
): unknown {
  if (path === standInsPath(lang)) {
    const isNamedBelow = (under?.(INDEX_PATH) as ShardIndex | undefined)?.named?.includes(lang);
    return standInsOf(catalogue, lang, names, isNamedBelow ? (under?.(path) as StandIns) : undefined);
  }
  if (path === termsPath(lang)) {
    const records = catalogue.languages().includes(lang) ? catalogue.records({ lang, amended: false }) : [];
    return termDataOf(catalogue.compiled(AUTHORED_CONCEPTS_PATH) as Concept[], lang, records);
  }
  const records = [...catalogue.records({ lang }), ...nameRecords(catalogue, lang)];
  return buildSearchData(lang, records, loadLanguage(lang).search);
}

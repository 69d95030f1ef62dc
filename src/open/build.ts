import { shardsWithHistory } from '../catalogue/amendments/shard-histories.js';
import { Catalogue } from '../catalogue/catalogue.js';
import { standInsOf } from '../catalogue/names/stand-ins.js';
import { buildSearchData } from '../catalogue/search/build.js';
import { nameRecords } from '../catalogue/search/names.js';
import { ShardReader } from '../catalogue/shard-reader.js';
import { compileForms, NO_FORMS, type StoredForms } from '../compile/forms.js';
import { withActsOfTaxonomies, withVerdicts } from '../compile/in-taxonomy.js';
import { compileShards } from '../compile/shards.js';
import { compileTerms } from '../compile/terms.js';
import { writeCompiled } from '../compile/write-compiled.js';
import { withKnownFaults } from '../curate/known-faults.js';
import type { Act } from '../model/act.js';
import type { CheckedText } from '../model/checked-labels.js';
import type { Concept } from '../model/concept.js';
import type { Edition } from '../model/edition.js';
import type { Form, Release, Taxonomy } from '../model/form.js';
import type { MeaningChange } from '../model/meaning-change.js';
import type { CatalogueRecord } from '../model/record.js';
import {
  INDEX_PATH,
  MEANING_CHANGES_PATH,
  type ShardIndex,
  type ShardSource,
  type StandIns,
  searchPath,
  standInsPath,
  TAXONOMIES_PATH,
} from '../model/shard-format.js';
import { ENGLISH } from '../model/term-data.js';
import type { WorkingName } from '../model/working-name.js';
import { loadLanguage } from '../platform/languages.js';
import { packagePath } from '../platform/package-root.js';
import { readCheckedLabels } from '../store/checked-labels.js';
import { inheritedExceptions, readExceptions } from '../store/exceptions.js';
import { readReleases, readTaxonomyNotes } from '../store/forms.js';
import { readActs, readEditions } from '../store/index.js';
import { readMeaningChanges } from '../store/meaning-changes.js';
import { readConcepts } from '../store/terms.js';
import { readWorkingNames } from '../store/working-names.js';
import { distinct } from '../util/distinct.js';

/** What a catalogue folder holds. */
export interface CatalogueContents {
  acts?: readonly Act[];
  editions: readonly Edition[];
  changes?: readonly MeaningChange[];
  forms?: StoredForms;
  checked?: readonly CheckedText[];
  concepts?: readonly Concept[];
  names?: readonly WorkingName[];
}

/** The compiled files of a catalogue, by path, with search data for each language that the editions touch. */
export function compileFiles(
  { acts = [], editions, changes = [], forms = NO_FORMS, checked = [], concepts = [], names = [] }: CatalogueContents,
  under?: ShardSource,
): Map<string, unknown> {
  const files = new Map<string, unknown>(compileForms(forms, under?.(TAXONOMIES_PATH) as Taxonomy[] | undefined));
  const source: ShardSource = (path) => files.get(path) ?? under?.(path);
  const indexBelow = under?.(INDEX_PATH) as ShardIndex | undefined;
  const taxonomies = source(TAXONOMIES_PATH) as Taxonomy[];
  const allActs = [...(indexBelow?.acts ?? []), ...acts];
  const allChanges = withActsOfTaxonomies(
    [...((under?.(MEANING_CHANGES_PATH) ?? []) as MeaningChange[]), ...changes],
    taxonomies,
    allActs,
  );
  files.set(MEANING_CHANGES_PATH, allChanges);
  const formAt = (path: string): Form => source(path) as Form;
  const judged = withVerdicts(editions, { taxonomies, formAt, changes: allChanges, checked, acts: allActs });
  for (const [path, file] of compileShards(acts, judged, indexBelow)) files.set(path, file);
  const isFresh = ({ act, lang }: { act: string; lang: string }): boolean =>
    editions.some((own) => own.act === act && own.lang === lang);
  for (const [path, shard] of shardsWithHistory(new ShardReader(source), isFresh)) files.set(path, shard);
  const fresh = distinct(editions.map((edition) => edition.lang));
  const renamed = distinct([...fresh, ...names.flatMap((name) => Object.keys(name.names))]);
  const named = distinct([...(indexBelow?.named ?? []), ...renamed]).sort();
  files.set(INDEX_PATH, { ...(files.get(INDEX_PATH) as ShardIndex), named });
  const catalogue = new Catalogue(source);
  for (const lang of renamed) {
    const below = indexBelow?.named?.includes(lang) ? (under?.(standInsPath(lang)) as StandIns) : undefined;
    files.set(standInsPath(lang), standInsOf(catalogue, lang, names, below));
  }
  const recordsIn = (lang: string): CatalogueRecord[] =>
    catalogue.languages().includes(lang) ? catalogue.records({ lang, amended: false }) : [];
  for (const [path, file] of compileTerms(concepts, fresh, recordsIn, under)) files.set(path, file);
  for (const lang of distinct([...renamed, ...(under ? [] : [ENGLISH])])) {
    const records = [...catalogue.records({ lang }), ...nameRecords(catalogue, lang)];
    files.set(searchPath(lang), buildSearchData(lang, records, loadLanguage(lang).search));
  }
  return files;
}

/** The same for all that a catalogue folder holds. */
export function compileFolder(
  labels: string,
  under?: ShardSource,
  editions: readonly Edition[] = readEditions(labels),
  releases: readonly Release[] = readReleases(labels),
): Map<string, unknown> {
  const contents: CatalogueContents = {
    acts: readActs(labels),
    editions: withKnownFaults(editions, [...inheritedExceptions(labels), ...readExceptions(labels)]),
    changes: readMeaningChanges(labels),
    forms: { notes: readTaxonomyNotes(labels), releases },
    checked: [...(under ? readCheckedLabels(packagePath('labels')) : []), ...readCheckedLabels(labels)],
    concepts: readConcepts(labels),
    names: readWorkingNames(labels),
  };
  return compileFiles(contents, under);
}

/** Compiles the catalogue folder `labels` to `out`. Pass what is at hand, to save reading the YAML. */
export function compileCatalogue(
  labels: string,
  out: string,
  editions?: readonly Edition[],
  releases?: readonly Release[],
): void {
  writeCompiled(out, compileFolder(labels, undefined, editions, releases));
}

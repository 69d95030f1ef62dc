// A catalogue is compiled in parts. Each has a key, the hash of all that it is made from, by which it is kept.
import { shardsWithHistory } from '../catalogue/amendments/shard-histories.js';
import { ShardReader } from '../catalogue/shard-reader.js';
import { compileForms, NO_FORMS } from '../compile/forms.js';
import { withActsOfTaxonomies, withVerdicts } from '../compile/in-taxonomy.js';
import { type Derived, type Files, type Keep, over } from '../compile/overlay.js';
import type { Pack } from '../compile/pack.js';
import { type CompileEdition, compileIndex, compileShards } from '../compile/shards.js';
import { compileConcepts, languagesOf } from '../compile/terms.js';
import { withKnownFaults } from '../curate/known-faults.js';
import type { Form, Taxonomy } from '../model/form.js';
import type { MeaningChange } from '../model/meaning-change.js';
import {
  type EditionName,
  INDEX_PATH,
  MEANING_CHANGES_PATH,
  type ShardIndex,
  type ShardSource,
  searchPath,
  standInsPath,
  summariesPath,
  TAXONOMIES_PATH,
  termsPath,
} from '../model/shard-format.js';
import { ENGLISH } from '../model/term-data.js';
import { hashOf } from '../platform/hash.js';
import { distinct } from '../util/distinct.js';
import type { Surroundings } from './build.js';

/** An act in one language, which is read only if it has to be compiled. */
export interface Text extends EditionName {
  /** Changes whenever its files do. */
  state?: string;
  /** `common` stands for all else that its files depend on. Gives none where its folder is empty. */
  compile(compileEdition: CompileEdition, common: string, before?: Pack): Files;
}

const keyOf = (...inputs: unknown[]): string => hashOf(JSON.stringify(inputs));

/** Hands each text, and the histories, to `keep`. Gives the files that belong to no part, and those yet to be derived. */
export function compileParts(
  {
    acts = [],
    changes = [],
    forms = NO_FORMS,
    checked = [],
    exceptions = [],
    concepts = [],
    names = [],
  }: Partial<Surroundings>,
  texts: readonly Text[],
  keep: Keep,
  under?: ShardSource,
): { files: Files; derived: Derived[] } {
  const files = compileForms(forms, under?.(TAXONOMIES_PATH) as Taxonomy[] | undefined);
  const source: ShardSource = (path) => files.get(path) ?? under?.(path);
  const below = under?.(INDEX_PATH) as ShardIndex | undefined;
  const taxonomies = source(TAXONOMIES_PATH) as Taxonomy[];
  const allActs = [...(below?.acts ?? []), ...acts];
  const changesBelow = (under?.(MEANING_CHANGES_PATH) ?? []) as MeaningChange[];
  const allChanges = withActsOfTaxonomies([...changesBelow, ...changes], taxonomies, allActs);
  const formAt = (path: string): Form => source(path) as Form;
  const evidence = { taxonomies, formAt, changes: allChanges, checked, acts: allActs };
  const described = compileIndex(acts, texts, below).acts;
  // Each import adds a source to its act, which no compiled text depends on.
  const common = keyOf({ ...evidence, acts: allActs.map(({ sources: _sources, ...act }) => act) }, forms, exceptions);
  const compileEdition: CompileEdition = (edition, kept) => {
    const [flagged = edition] = withKnownFaults([edition], exceptions);
    const act = described.find(({ id }) => id === edition.act);
    return compileShards(withVerdicts(flagged, evidence), act, kept);
  };
  const parts = texts.flatMap(({ act, lang, state, compile }) => {
    const key = keyOf(common, state);
    const part = keep(`${act}.${lang}`, key, (before) => compile(compileEdition, common, before));
    return part(summariesPath(act, lang)) ? { act, lang, key, part } : [];
  });

  const fresh = distinct(parts.map(({ lang }) => lang));
  const renamed = distinct([...fresh, ...names.flatMap((name) => Object.keys(name.names))]);
  const index = { ...compileIndex(acts, parts, below), named: distinct([...(below?.named ?? []), ...renamed]).sort() };
  files.set(INDEX_PATH, index).set(MEANING_CHANGES_PATH, allChanges);
  for (const [path, file] of compileConcepts(concepts, under)) files.set(path, file);

  const keysOf = (wanted: (text: EditionName) => boolean): string[] => parts.filter(wanted).map(({ key }) => key);
  const amendments = index.acts.flatMap(({ id, amends }) => (amends ? [id, amends] : []));
  const amended = keysOf(({ act }) => amendments.includes(act));
  const history = keyOf(common, amended);
  const isFresh = ({ act, lang }: EditionName): boolean => parts.some((own) => own.act === act && own.lang === lang);
  const printed = over([source, ...parts.map(({ part }) => part)]);
  keep('history', history, () => new Map(shardsWithHistory(new ShardReader(printed), isFresh)));

  const derivedIn = (languages: string[], pathOf: (lang: string) => string, more: (lang: string) => unknown) =>
    distinct(languages).map((lang): Derived => {
      const own = keysOf((text) => text.lang === lang);
      return { path: pathOf(lang), lang, key: keyOf(history, own, more(lang)) };
    });
  const namesIn = (lang: string): unknown =>
    names.map((name) => [name.wording, name.names[lang], name.unborrowed.includes(lang)]);
  const derived = [
    ...derivedIn(renamed, standInsPath, namesIn),
    ...derivedIn([ENGLISH, ...fresh, ...concepts.flatMap(languagesOf)], termsPath, () => concepts),
    ...derivedIn([...renamed, ...(under ? [] : [ENGLISH])], searchPath, namesIn),
  ];
  return { files, derived };
}

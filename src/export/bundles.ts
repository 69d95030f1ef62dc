import type { Catalogue } from '../catalogue/catalogue.js';
import { codesNamedBy } from '../catalogue/names/printed.js';
import type { CatalogueRecord, Filter } from '../catalogue/types.js';
import { familyOf, variantOf } from '../model/template.js';
import { groupBy } from '../util/group-by.js';
import {
  BUNDLE_FORMAT,
  BUNDLE_INDEX_PATH,
  type BundleIndex,
  bundlePath,
  type LabelBundle,
  type Labels,
  namesPath,
  resourcesPath,
  templateResourcesPath,
} from './bundle-format.js';
import { toI18next } from './i18next/resources.js';

/** Stands where a template would, for asset categories and CIC codes. */
const CODE_LISTS = 'CIC';

/** Keys are public and stay for ever: each is made from its own record alone, never from what else the catalogue has. */
function keysOf(record: CatalogueRecord): string[] {
  const { act, scope, template } = record;
  // An amendment may add a row to a template's grid without saying to which variant.
  const ofScope = `${scope ?? 'unscoped'}${record.kind === 'axis' ? '.grid' : ''}`;
  const inTemplate = (names: readonly string[]): string[] =>
    template ? names.map((name) => `${act}.${variantOf(template) ?? ofScope}.${name}`) : [];
  switch (record.kind) {
    case 'list-item':
      return [`${act}.${record.list}.${record.number}`];
    case 'template':
      return inTemplate(['title']);
    case 'instruction':
    case 'axis':
      return inTemplate(codesNamedBy(record));
    case 'remarks':
    case 'heading':
    case 'footnote':
    case 'amendment':
    case 'recital':
    case 'article':
    case 'obligation':
      return [];
    default:
      return record satisfies never;
  }
}

interface Keyed {
  key: string;
  record: CatalogueRecord;
}

const agree = (named: readonly Keyed[]): boolean => new Set(named.map(({ record }) => record.label)).size === 1;

const byKey = (named: readonly Keyed[]): [string, Keyed[]][] => [...groupBy(named, ({ key }) => key)];

/** Where the tables of a grid label one code differently, each has a key of its own: `….table2.C0010`. */
const inTable = ({ key, record }: Keyed): Keyed[] =>
  record.kind === 'axis' ? [{ key: key.replace(/[^.]+$/, `table${record.table}.$&`), record }] : [];

/** In this order a code's labels in several scopes and variants stand together, which compresses best. */
const codeFirst = (key: string): string => `${key.slice(key.lastIndexOf('.'))} ${key}`;

function labelsOfTemplate(records: readonly CatalogueRecord[]): { labels: Labels; ambiguous: string[] } {
  const keyed = byKey(records.flatMap((record) => keysOf(record).map((key) => ({ key, record }))));
  const disputed = keyed.filter(([, named]) => !agree(named));
  const settled = [...keyed, ...byKey(disputed.flatMap(([, named]) => named.flatMap(inTable)))]
    .flatMap(([key, named]) => (agree(named) && named[0]?.record.label ? [[key, named[0].record.label] as const] : []))
    .sort(([a], [b]) => (codeFirst(a) < codeFirst(b) ? -1 : 1));
  return { labels: Object.fromEntries(settled), ambiguous: disputed.map(([key]) => key) };
}

/** The labels of one language, without instruction text. A key with two labels is listed as ambiguous, and has none. */
export function labelBundle(catalogue: Catalogue, filter: Filter & { lang: string }): LabelBundle {
  // A grid label that is lost still counts: the code may mean something else in that table.
  const records = catalogue
    .records(filter)
    .filter((record) => (record.label || record.kind === 'axis') && keysOf(record).length > 0);
  const bundle: LabelBundle = {
    format: BUNDLE_FORMAT,
    lang: records[0]?.lang ?? filter.lang,
    acts: catalogue
      .acts()
      .filter(({ id }) => records.some(({ act }) => act === id))
      .map(({ id, name, standing, credit }) => ({ id, name, standing, credit })),
    labels: {},
    ambiguous: {},
  };
  const byTemplate = groupBy(records, ({ template }) => familyOf(template ?? CODE_LISTS));
  for (const [template, own] of [...byTemplate].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { labels, ambiguous } = labelsOfTemplate(own);
    bundle.labels[template] = labels;
    if (ambiguous.length > 0) bundle.ambiguous[template] = ambiguous;
  }
  return bundle;
}

/** The files of every language, with the index that the i18next backend reads first. Names are made when asked for. */
export function allBundleFiles(catalogue: Catalogue): Map<string, () => unknown> {
  const index: Required<BundleIndex> = { format: BUNDLE_FORMAT, languages: {}, names: {} };
  const files = new Map<string, () => unknown>([[BUNDLE_INDEX_PATH, () => index]]);
  for (const lang of catalogue.languages()) {
    const bundle = labelBundle(catalogue, { lang });
    const resources = toI18next(bundle.labels);
    files.set(bundlePath(lang), () => bundle).set(resourcesPath(lang), () => resources);
    for (const [name, labels] of Object.entries(resources)) files.set(templateResourcesPath(lang, name), () => labels);
    index.languages[lang] = Object.keys(resources);
  }
  for (const { version: taxonomy } of catalogue.forms.taxonomies()) {
    index.names[taxonomy] = catalogue.names.languages();
    for (const lang of index.names[taxonomy])
      files.set(namesPath(taxonomy, lang), () => catalogue.nameBundle(lang, { taxonomy }));
  }
  return files;
}

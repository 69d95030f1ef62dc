import type { Balance } from '../model/edition.js';
import type { Scope } from '../model/entry.js';
import type { MeaningChange } from '../model/meaning-change.js';
import { parseReference, type Reference } from '../model/reference.js';
import {
  balancePath,
  CONCEPTS_PATH,
  MEANING_CHANGES_PATH,
  type ShardSource,
  searchPath,
  termsPath,
} from '../model/shard-format.js';
import { isTemplateShelf } from '../model/shelves.js';
import { familyOf } from '../model/template.js';
import { type ConceptInfo, ENGLISH, type TermData } from '../model/term-data.js';
import { memo } from '../util/memo.js';
import { asAmended } from './amendments/as-amended.js';
import { type CompareOptions, type Comparison, compare } from './compare/side-by-side.js';
import { explain } from './explain/explain.js';
import type { ExplainOptions, Explanation } from './explain/types.js';
import { oneOf, readFilter, type TypedFilter } from './filter.js';
import type { ChangesOptions, TaxonomyChanges } from './forms/change-types.js';
import { changesBetween } from './forms/changes.js';
import type { Filing } from './forms/filings.js';
import { Forms } from './forms/forms.js';
import { findMatches } from './lookup/find.js';
import { lookup } from './lookup/lookup.js';
import { findMisprints, type Misprint } from './lookup/misprints.js';
import { type NameBundle, type NameBundleOptions, nameBundle } from './name-bundle.js';
import { Names } from './names/names.js';
import type { Name } from './names/types.js';
import { findFilings, findObligations, type Obligation, type ObligationFilter } from './obligations.js';
import type { SearchData } from './search/data.js';
import { findHits } from './search/find.js';
import { withRecords } from './search/report.js';
import type { SearchOptions } from './search/types.js';
import { ShardReader } from './shard-reader.js';
import type {
  ActInfo,
  AmendedOption,
  CatalogueRecord,
  Filter,
  LookupOptions,
  LookupResult,
  SearchReport,
  SearchResult,
  TemplateInfo,
} from './types.js';
import { fitsScope, scopeOfVariant } from './variant-scope.js';

/** Look-up and search over compiled shards, each loaded when first needed. Records are shared: do not change them. */
export class Catalogue {
  /** What exists in EIOPA's taxonomies: tables, cells and entry points. */
  readonly forms: Forms;
  /** What each line, cell, heading and table is called. */
  readonly names = new Names(this);
  readonly #shards: ShardReader;
  #amended: ShardReader | undefined;
  readonly #label = memo(
    (typed: string, lang: string, options?: LookupOptions) =>
      this.names.label(parseReference(typed), this.names.readOptions({ ...options, lang, ownCode: true })),
    (typed, lang, options) =>
      options
        ? `${lang}\n${options.act}\n${options.scope}\n${options.amended}\n${options.taxonomy}\n${typed}`
        : `${lang}\n${typed}`,
  );

  constructor(source: ShardSource) {
    this.#shards = new ShardReader(source);
    this.forms = new Forms(this.#shards);
  }

  /** The act in force first. */
  acts(): ActInfo[] {
    return this.#shards.index.acts.map((act) => ({
      ...act,
      languages: this.#shards.editions({ act: act.id }).map(({ lang }) => lang),
    }));
  }

  /** The languages that have any text, sorted. */
  languages(): string[] {
    return [...new Set(this.#shards.editions().map(({ lang }) => lang))].sort();
  }

  /** Sorted by code. Loads no shard. */
  templates(filter: Filter = {}): TemplateInfo[] {
    const { scope, kind, template, ...where } = this.readFilter(filter);
    const found = new Map<string, TemplateInfo>();
    for (const edition of this.#shards.editions(where)) {
      const { act, lang } = edition;
      const shards = template ? [this.#shards.summary(edition, familyOf(template)) ?? []].flat() : edition.shards;
      for (const { name, counts, title = '', scopes = [], variants = [] } of shards) {
        if (!isTemplateShelf(name)) continue;
        if ((kind && !counts[kind]) || (scope && scopes.length > 0 && !scopes.includes(scope))) continue;
        if (!found.has(name)) found.set(name, { template: name, editions: [] });
        found.get(name)?.editions.push({ act, lang, title, scopes, variants, counts });
      }
    }
    return [...found.values()].sort((a, b) => (a.template < b.template ? -1 : 1));
  }

  /** By act, language and template, then in printed order. A template takes in the amendments that target it. */
  records(filter: Filter & AmendedOption = {}): CatalogueRecord[] {
    const wanted = this.readFilter(filter);
    const shards = this.#view(filter);
    return shards
      .editions(wanted)
      .flatMap((edition) => shards.records(edition, wanted))
      .filter((record) => fitsScope(shards, record, wanted.scope));
  }

  /** Everything that a reference names, the act in force first. Throws a `QrtError` for text that is no reference. */
  lookup(typed: string, options: LookupOptions = {}): LookupResult {
    return lookup(this, this.#view(options), typed, options);
  }

  /** The entries that have the codes, for a reference that is already read. */
  matches(reference: Reference, options: LookupOptions = {}): CatalogueRecord[] {
    return findMatches(this.#view(options), reference, this.readFilter(options));
  }

  /** The entries that a text prints under those codes by mistake. */
  misprints(reference: Reference, options: LookupOptions = {}): Misprint[] {
    return findMisprints(this.#view(options), reference, this.readFilter(options));
  }

  /** Names every reference in a formula, a message or any other text, and says what the form says of it. */
  explain(text: string, options: ExplainOptions): Explanation {
    return explain(this, text, options);
  }

  /** The printed name in that language; undefined where there is none, and `lookup` says why. */
  label(typed: string, lang: string, options?: Omit<LookupOptions, 'lang'>): string | undefined {
    return this.#label(typed, lang, options);
  }

  /** What a template, table, line or cell is called in a language: a printed name, or else an unofficial working name. */
  name(typed: string, lang: string, options?: Omit<ExplainOptions, 'lang' | 'template'>): Name | undefined {
    return this.names.name(parseReference(typed), this.names.readOptions({ ...options, lang }));
  }

  /** Every name of a taxonomy in one language, with its titles and closed lists. */
  nameBundle(lang: string, options: NameBundleOptions = {}): NameBundle {
    return nameBundle(this, lang, options);
  }

  /** The best answers first, in all languages unless `lang` names one. */
  search(query: string, options: SearchOptions = {}): SearchResult[] {
    return this.searchReport(query, options).results;
  }

  /** The same, with how the query was read and whether any result is a good match. */
  searchReport(query: string, options: SearchOptions = {}): SearchReport {
    return withRecords(this.#view(), findHits(this, query, options));
  }

  /** Who must file which variant and when: by act, then in the order of the articles. */
  obligations(filter: ObligationFilter = {}): Obligation[] {
    return findObligations(this, filter);
  }

  /** Today's variants, each with the entry points in which it is filed. */
  filings(filter: ObligationFilter = {}): Filing[] {
    return findFilings(this.forms, filter);
  }

  /** What changes between two taxonomies: by default from today's to the next. */
  changes(options: ChangesOptions = {}): TaxonomyChanges {
    return changesBetween(this, options);
  }

  /** The texts of a template or cell side by side, with a grade and reason for every pair. */
  compare(typed: string, options: CompareOptions = {}): Comparison {
    return compare(this.#view({ amended: options.amended }), this.meaningChanges(), typed, options);
  }

  /** The codes that are known to differ in meaning between acts or scopes. */
  meaningChanges(): MeaningChange[] {
    return this.#shards.file(MEANING_CHANGES_PATH);
  }

  /** What the search engine needs for one language, as plain JSON. */
  searchData(lang: string): SearchData {
    return this.#shards.file(searchPath(oneOf('language', lang, this.languages())));
  }

  /** The concepts of the termbase. */
  concepts(): ConceptInfo[] {
    return this.#shards.file(CONCEPTS_PATH);
  }

  /** One language's words for them, as plain JSON. English is always at hand. */
  termData(lang: string): TermData {
    return this.#shards.file(termsPath(lang === ENGLISH ? lang : oneOf('language', lang, this.languages())));
  }

  /** Where the lines of an act's text in one language went; undefined where the catalogue lacks that text. */
  balance(act: string, lang: string): Balance | undefined {
    const [edition] = this.#shards.editions(this.readFilter({ act, lang }));
    return edition && this.#shards.file<{ balance: Balance }>(balancePath(edition.act, edition.lang)).balance;
  }

  /** The one scope that files a variant; undefined where several may, as with S.02.01.02. */
  scopeOfVariant(variant: string, act?: string): Scope | undefined {
    return scopeOfVariant(this.#shards, variant, act);
  }

  /** A compiled file as it is, for opening the same catalogue elsewhere. */
  compiled(path: string): unknown {
    return this.#shards.file(path);
  }

  /** A filter in canonical form. Throws a `QrtError` for an act or scope that does not exist. */
  readFilter(filter: TypedFilter): Filter {
    return readFilter(filter, this.#shards.index);
  }

  #view({ amended, act }: LookupOptions = {}): ShardReader {
    // Whoever names an amending act asks for the rows that it quotes.
    if (amended === false || (act && this.#shards.isAmending(this.readFilter({ act }).act ?? act))) return this.#shards;
    this.#amended ??= asAmended(this.#shards);
    return this.#amended;
  }
}

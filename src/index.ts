export type { Catalogue } from './catalogue/catalogue.js';
export type { Checklist, ChecklistItem, ChecklistLine, ChecklistOptions } from './catalogue/checklist/items.js';
export type { CompareOptions, Comparison } from './catalogue/compare/side-by-side.js';
export type { AlignedRow, Difference, Grade, Grading } from './catalogue/compare/types.js';
export type { ExplainedReference, ExplainOptions, Explanation } from './catalogue/explain/types.js';
export type { ChangesOptions, FormChange, TaxonomyChanges } from './catalogue/forms/change-types.js';
export type { Filing } from './catalogue/forms/filings.js';
export type { FoundCell } from './catalogue/forms/forms.js';
export type { NameBundle, NameBundleOptions } from './catalogue/name-bundle.js';
export type { Name, NameOrigin } from './catalogue/names/types.js';
export type { Obligation, ObligationFilter } from './catalogue/obligations.js';
export type { ReadAs, SearchOptions } from './catalogue/search/types.js';
export { translatorOf } from './catalogue/translate/of-catalogue.js';
export type { Equivalent, TermEquivalent, TranslateOptions, Translation } from './catalogue/translate/types.js';
export type {
  ActInfo,
  CatalogueRecord,
  Filter,
  LookupOptions,
  LookupResult,
  Miss,
  RecordOf,
  SearchReport,
  SearchResult,
  TemplateEdition,
  TemplateInfo,
} from './catalogue/types.js';
export type { Finding, PlacedFact, UnplacedFact } from './filing/types.js';
export {
  type FetchOptions,
  type FetchResult,
  fetchAct,
  type ImportOptions,
  type ImportResult,
  importFile,
} from './import/index.js';
export type { Change } from './model/change.js';
export type { Flag, Kind, Option, Repair, Scope } from './model/entry.js';
export { QrtError } from './model/error.js';
export type { EntryPoint, Form, Taxonomy } from './model/form.js';
export { parseReference, type Reference } from './model/reference.js';
export { type AnnotatedCode, type AnnotateOptions, type Annotation, annotate } from './open/annotate.js';
export { changes } from './open/changes.js';
export {
  compare,
  explain,
  label,
  lookup,
  name,
  nameBundle,
  obligations,
  search,
  searchReport,
  translate,
} from './open/everyday.js';
export { type FilingOptions, type OpenedFiling, openFiling } from './open/filing.js';
export { type OpenOptions, openCatalogue } from './open/open.js';

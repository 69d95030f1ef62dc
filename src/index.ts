export type { Catalogue } from './catalogue/catalogue.js';
export type { AlignedRow, Difference, Grade, Grading } from './catalogue/compare/types.js';
export { compare, label, lookup, obligations, search } from './catalogue/everyday.js';
export type { Obligation, ObligationFilter } from './catalogue/obligations.js';
export { type OpenOptions, openCatalogue } from './catalogue/open.js';
export type { SearchOptions } from './catalogue/search/types.js';
export type { CompareOptions, Comparison } from './catalogue/side-by-side.js';
export { translate, translatorOf } from './catalogue/translate/of-catalogue.js';
export type { Equivalent, TranslateOptions, Translation } from './catalogue/translate/types.js';
export type {
  ActInfo,
  CatalogueRecord,
  Filter,
  LookupOptions,
  LookupResult,
  Miss,
  RecordOf,
  SearchResult,
  TemplateEdition,
  TemplateInfo,
} from './catalogue/types.js';
export { type AnnotatedCode, type AnnotateOptions, type Annotation, annotate } from './export/annotate/index.js';
export { type ImportOptions, type ImportResult, importFile } from './import/index.js';
export type { Change } from './model/change.js';
export type { Flag, Kind, Option, Repair, Scope } from './model/entry.js';
export { QrtError } from './model/error.js';
export { parseReference, type Reference } from './model/reference.js';

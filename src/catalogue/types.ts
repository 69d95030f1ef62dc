import type { Act } from '../model/act.js';
import type { Kind, Scope } from '../model/entry.js';
import type { CatalogueRecord } from '../model/record.js';

export type { CatalogueRecord, RecordOf } from '../model/record.js';

export interface Filter {
  act?: string;
  lang?: string;
  scope?: Scope;
  /** A template takes in its variants, those for ring-fenced funds too. */
  template?: string;
  kind?: Kind;
}

export interface ActInfo extends Act {
  languages: string[];
}

/** What the catalogue has of one template in one act and language. */
export interface TemplateEdition {
  act: string;
  lang: string;
  /** Empty where the text at hand states none. */
  title: string;
  scopes: Scope[];
  variants: string[];
  counts: Partial<Record<Kind, number>>;
}

export interface TemplateInfo {
  template: string;
  /** In the order of `acts()`. */
  editions: TemplateEdition[];
}

/** The part of the catalogue that the site, search and exports build on. */
export interface CatalogueReader {
  /** The act in force first. */
  acts(): ActInfo[];
  templates(filter?: Filter): TemplateInfo[];
  /** By act, language and template, then in printed order. Loads only the data that the filter needs. */
  records(filter?: Filter): CatalogueRecord[];
}

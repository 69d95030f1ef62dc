import type { Act } from '../model/act.js';
import type { Entry, Kind, Option, Scope, Source } from '../model/entry.js';

type Served<T> = T extends unknown
  ? Omit<T, 'options' | 'source'> & {
      /** The words of `markdown`, a paragraph a line. */
      text: string;
      options: Option[];
      /** With the EUR-Lex address of the act in the record's language, where it has one. */
      source: Source & { url?: string };
    }
  : never;

/** The one shape of an entry in the library, `--json`, the API and the export. */
export type CatalogueRecord = Served<Entry>;
export type RecordOf<K extends Kind> = Extract<CatalogueRecord, { kind: K }>;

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

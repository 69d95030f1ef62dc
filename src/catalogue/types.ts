import type { Act } from '../model/act.js';
import type { Kind, Scope } from '../model/entry.js';
import type { CatalogueRecord } from '../model/record.js';
import type { Filing } from './forms/filings.js';
import type { FoundCell } from './forms/forms.js';
import type { Name } from './names/types.js';
import type { Hit, Verdict } from './search/types.js';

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

export interface AmendedOption {
  /** Amendments at hand in the same language are applied and flagged. False gives the text as first printed. */
  amended?: boolean;
}

/** Narrows a look-up. What is left out is not narrowed: all languages, acts and scopes come back. */
export type LookupOptions = Pick<Filter, 'lang' | 'act' | 'scope'> &
  AmendedOption & {
    /** The version whose forms count. Left out, it is today's. */
    taxonomy?: string | undefined;
  };

/** Why a look-up found nothing, and what there is instead. */
export interface Miss {
  /** `bad-reference` occurs only in a batch; a single look-up throws. */
  reason: 'bad-reference' | 'unknown-template' | 'unknown-code' | 'other-language' | 'other-act' | 'other-scope';
  /** The whole explanation, in English. */
  message: string;
  /** References near the one asked for that do have a match. */
  nearest: string[];
  /** The languages in which the reference has a match. */
  languages: string[];
}

export interface LookupResult {
  /** The reference in canonical form. */
  reference: string;
  matches: CatalogueRecord[];
  /** The cells that the codes name on the forms of every taxonomy, today's first, whether or not they have a text. */
  cells: FoundCell[];
  /** For a reference without codes: its variants in every taxonomy, today's first, with who files them. */
  filings: Filing[];
  /** What a reader should know about these matches, such as a variant whose grid lacks the cell. */
  notes: string[];
  /** Where `matches` is empty and a language was asked for: what the forms' line or cell is called in it. */
  name?: Name;
  /** Only where `matches` is empty. A metric or a value that has cells is no miss. */
  miss?: Miss;
}

/** A record that a search found, with the passages that fit the query. */
export type SearchResult = CatalogueRecord & { match: Pick<Hit, 'score' | 'label' | 'snippet' | 'similar'> };

export interface SearchReport extends Verdict {
  results: SearchResult[];
}

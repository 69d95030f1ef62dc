// What a template's page knows from the start, and what it loads. Shared by the pages and the browser script.
import type { Reader } from '../../src/catalogue/names/types.js';
import type { Scope } from '../../src/model/entry.js';
import type { EntryPoint, FormTable, FormVariant } from '../../src/model/form.js';

/** The template in one act, language and scope. */
export interface TextSummary {
  /** As in its payload. */
  name: string;
  act: string;
  lang: string;
  scope: Scope | null;
}

export interface VariantSummary {
  code: string;
  filings: EntryPoint[];
  scopes: Scope[];
  /** The act that has its text, with the languages at hand. */
  inForce?: { act: string; languages: string[] } | undefined;
}

export interface FormSummary {
  template: string;
  reader: Reader;
  variants: VariantSummary[];
  /** Those that have cells. */
  texts: TextSummary[];
  /** Those in which there are names. */
  languages: string[];
  /** By id, as a reader knows them. */
  actNames: Record<string, { number: string; name: string }>;
  /** The version of the next taxonomy. */
  next?: string | undefined;
}

/** A variant's tables, and those of the next taxonomy where they are not the same. */
export type VariantData = FormVariant & { nextTables?: FormTable[] };

/** Stands for every language in which a template has no text: their readers all get the same labels. */
export const ANY_OTHER_LANGUAGE = 'und';

export const variantPayload = (variant: string): string => `forms/${variant}`;

export const labelsPayload = (variant: string, lang: string): string => `forms/${variant}.${lang}`;

export const labelLanguage = ({ languages }: FormSummary, lang: string): string =>
  languages.includes(lang) ? lang : ANY_OTHER_LANGUAGE;

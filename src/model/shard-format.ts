import type { Act } from './act.js';
import type { Kind, Scope } from './entry.js';
import type { CatalogueRecord } from './record.js';

export const SHARD_FORMAT = 1;

/** What is known of a shard without loading it. */
export interface ShardSummary {
  name: string;
  /** Records by kind, repeated ones included. */
  counts: Partial<Record<Kind, number>>;
  /** These three are for templates only. */
  title?: string;
  scopes?: Scope[];
  variants?: string[];
}

export interface EditionName {
  act: string;
  lang: string;
}

/** An edition's list of shards is a file of its own, so that the index stays small however many languages there are. */
export interface EditionSummary extends EditionName {
  readonly shards: ShardSummary[];
}

export interface ShardIndex {
  format: number;
  acts: Act[];
  /** Acts that are described, but left out of `acts` until a user's folder has them. */
  awaited?: Act[];
  /** In the order of `acts`, then by language. */
  editions: EditionName[];
  /** The languages that have stand-ins: those of the texts, and those of the working names. */
  named?: string[];
}

export interface Shard {
  format: number;
  /** In printed order. A template's shard also repeats the amendments and obligations that name it. */
  records: CatalogueRecord[];
}

/** Gives the parsed JSON of a compiled file by its path. It is asked only for files that the index implies. */
export type ShardSource = (path: string) => unknown;

export const INDEX_PATH = 'index.json';
export const MEANING_CHANGES_PATH = 'meaning-changes.json';
export const TAXONOMIES_PATH = 'forms/taxonomies.json';
export const formPath = (taxonomy: string, template: string): string => `forms/${taxonomy}/${template}.json`;
export const listsPath = (taxonomy: string): string => formPath(taxonomy, 'lists');
/** The templates that use each metric, member and closed list. */
export const usesPath = (taxonomy: string): string => formPath(taxonomy, 'uses');
export const shardPath = (act: string, lang: string, name: string): string => `${act}/${lang}/${name}.json`;
export const balancePath = (act: string, lang: string): string => shardPath(act, lang, 'balance');
export const summariesPath = (act: string, lang: string): string => shardPath(act, lang, 'summaries');
export const searchPath = (lang: string): string => `search.${lang}.json`;
export const CONCEPTS_PATH = 'terms/concepts.json';
/** The concepts with all their words, which a user's folder is laid over. */
export const AUTHORED_CONCEPTS_PATH = 'terms/authored.json';
export const termsPath = (lang: string): string => `terms/${lang}.json`;
export const standInsPath = (lang: string): string => `names/${lang}.json`;

/** The names of one language for what no text prints at its own code, by the id of the wording. */
export interface StandIns {
  working: Record<string, string>;
  /** The wordings that take no borrowed name. */
  unborrowed: string[];
  /** Each with its record's id and act, and the line or variant that it is printed for. */
  borrowed: Record<string, [label: string, id: string, act: string, from: string]>;
}

export const NO_STAND_INS: StandIns = { working: {}, unborrowed: [], borrowed: {} };

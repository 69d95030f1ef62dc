// What a template's page knows from the start, and what it loads. Shared by the pages and the browser script.
import type { Scope } from '../../src/model/entry.js';
import type { EntryPoint } from '../../src/model/form.js';
import type { Dated } from '../../src/model/period.js';

/** The template in one act, language and scope. */
export interface TextSummary {
  /** As in its payload. */
  name: string;
  lang: string;
  scope: Scope | null;
}

export interface VariantSummary {
  code: string;
  filings: EntryPoint[];
  scopes: Scope[];
  /** The act in force that has its text, with the languages at hand. */
  inForce?: { act: string; languages: string[] } | undefined;
}

/** The template in one taxonomy. It has no variants there if the taxonomy lacks it. */
export type Period = Dated & { current: boolean; variants: VariantSummary[] };

export interface FormSummary {
  template: string;
  /** Oldest first. */
  periods: Period[];
  /** Those that have cells. */
  texts: TextSummary[];
  /** Those in which a form can be drawn. */
  languages: string[];
  /** By id, as a reader knows them. */
  actNames: Record<string, { number: string; name: string; repealed: boolean }>;
}

/** A value of a closed list. */
export type NamedValue = [code: string, name: string, isWorking: boolean];

/** One thing in each taxonomy that has it. A table that is the same in several is stored once. */
export interface Shared<Whole extends { tables: unknown[] }> {
  tables: Whole['tables'];
  byVersion: Record<string, Omit<Whole, 'tables'> & { tables: number[] }>;
}

export function share<Whole extends { tables: unknown[] }>(wholes: [version: string, Whole][]): Shared<Whole> {
  const places = new Map<string, number>();
  const tables: unknown[] = [];
  const placeOf = (table: unknown): number => {
    const json = JSON.stringify(table);
    if (!places.has(json)) places.set(json, tables.push(table) - 1);
    return places.get(json) as number;
  };
  const entries = wholes.map(([version, whole]) => [version, { ...whole, tables: whole.tables.map(placeOf) }]);
  return { byVersion: Object.fromEntries(entries), tables };
}

export function inVersion<Whole extends { tables: unknown[] }>(shared: Shared<Whole>, version: string): Whole {
  const own = shared.byVersion[version];
  return { ...own, tables: own?.tables.map((place) => shared.tables[place]) ?? [] } as Whole;
}

/** A `Shared<FormVariant>` with only what it takes to draw it. */
export const variantPayload = (variant: string): string => `forms/${variant}`;

/** A `Shared<FormLabels>`. */
export const labelsPayload = (variant: string, lang: string): string => `forms/${variant}.${lang}`;

/** A `Reader` by version. Like the next, it is loaded only for a chosen cell. */
export const readersPayload = (template: string): string => `readers/${template}`;

/** The `NamedValue`s of each closed list, by its id. */
export const valuesPayload = (version: string, lang: string): string => `values/${version}.${lang}`;

/** A `FormSummary`, for a page that shows the forms of many templates. */
export const summaryPayload = (template: string): string => `summaries/${template}`;

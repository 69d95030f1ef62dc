import type { ElementContent } from 'hast';
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { Scope } from '../../src/model/entry.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';

export const FEWEST_COLUMNS = 2;
export const MOST_COLUMNS = 4;

/** A record with its address and its text already set, so that the browser needs no Markdown parser. */
export type SetRecord = CatalogueRecord & { href: string; content: ElementContent[] };

/** One text of a template, as plain data: all that a comparison or the panel of a form needs of it. */
export interface Column {
  act: string;
  actNumber: string;
  /** Orders acts from older to newer. */
  adopted: string;
  /** An amending act holds fragments, so what it lacks has not been removed. */
  whole: boolean;
  repealed: boolean;
  lang: string;
  scope: Scope | null;
  records: SetRecord[];
  /** The recorded changes of meaning in this template. */
  changes: MeaningChange[];
}

export const columnPayload = (template: string, name: string): string => `texts/${template}/${name}`;

/** Short tags for the columns: their languages where those tell them apart, else letters. */
export function tagsOf(columns: readonly Column[]): string[] {
  const languages = columns.map(({ lang }) => lang.toUpperCase());
  return new Set(languages).size === columns.length
    ? languages
    : columns.map((_, index) => String.fromCharCode(65 + index));
}

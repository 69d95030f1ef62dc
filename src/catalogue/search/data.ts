import { misprintedCells } from '../../model/alterations.js';
import type { SearchWords } from '../../model/language/search.js';
import type { CatalogueRecord } from '../types.js';
import { isName } from './names.js';
import type { Place } from './types.js';

export const SEARCH_FORMAT = 2;

/** What many records have in common. */
export type Facets = Pick<Place, 'kind' | 'act' | 'scope' | 'template'>;

/** What few records have. */
export type Extras = Pick<
  Place,
  'targets' | 'provisions' | 'items' | 'number' | 'list' | 'misprinted' | 'table' | 'taxonomy'
>;

/**
 * Everything that search knows of one language, as plain JSON. The texts repeat themselves, so each distinct label
 * and sentence (a passage) is stored once, as token numbers. The inverted index is made from those on loading, which
 * is quicker than downloading it.
 */
export interface SearchData {
  format: number;
  lang: string;
  words: SearchWords;
  /** Words and punctuation as printed, the most frequent first. */
  tokens: string[];
  /** Packed lists: the tokens of each passage. */
  passages: string;
  facetSets: Facets[];
  /** For each record its id and its codes: see `packPlace`. */
  places: string[];
  /** Packed references: for each record its label, then its parents. */
  headings: string;
  /** Packed references: for each record the sentences of its text. */
  texts: string;
  /** Packed references: one list, with each record's facets. */
  faceting: string;
  /** Packed references: one list, with each record's group of near-identical records. */
  groups: string;
  /** By record number. */
  extras: Record<number, Extras>;
}

export function extrasOf(record: CatalogueRecord): Extras | undefined {
  if (isName(record)) {
    const { table = 1, taxonomy } = record as Extras;
    return table > 1 || taxonomy ? { table, taxonomy } : undefined;
  }
  switch (record.kind) {
    case 'amendment': {
      const { targets, provisions, items } = record;
      return { targets, ...(provisions && { provisions }), ...(items && { items }) };
    }
    case 'instruction': {
      const misprinted = misprintedCells(record);
      return misprinted.length > 0 ? { misprinted } : undefined;
    }
    case 'list-item':
      return { list: record.list, number: record.number };
    case 'article':
    case 'recital':
      return { number: record.number };
    case 'template':
    case 'remarks':
    case 'heading':
    case 'footnote':
    case 'axis':
    case 'obligation':
      return undefined;
    default:
      return record satisfies never;
  }
}

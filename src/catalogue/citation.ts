import type { Act } from '../model/act.js';
import type { Kind } from '../model/entry.js';
import type { CatalogueRecord } from '../model/record.js';

const LISTED_CODES = 4;

/** A record's codes in short: the printed range where there is one. */
export function codesOf({ codes, range }: { codes: readonly string[]; range?: string | undefined }): string {
  if (range) return range;
  return codes.length > LISTED_CODES ? `${codes[0]} … ${codes.at(-1)} (${codes.length} codes)` : codes.join(', ');
}

interface Located {
  template: string | null;
  codes: readonly string[];
  range?: string | undefined;
}

/** The fields that name a record, which a search hit has too. */
type Named = Located & {
  kind: Kind;
  number?: string;
  list?: string;
  targets?: readonly Located[];
  items?: string[];
  provisions?: string[];
};

/** What a record is called, in English: `S.02.01 C0010/R0030`, `Article 6`, `CIC 48`. */
export function nameOf(record: Named): string {
  if (record.kind === 'article') return `Article ${record.number}`;
  if (record.kind === 'recital') return `Recital ${record.number}`;
  if (record.kind === 'list-item')
    return `${record.list === 'asset-category' ? 'Asset category' : 'CIC'} ${record.number}`;
  if (record.items?.length) return `CIC ${record.items.join(', ')}`;
  if (record.provisions?.length) return `Paragraph ${record.provisions.join(', ')}`;
  const places = record.targets?.length ? record.targets : [record];
  return [...new Set(places.map((place) => `${place.template ?? ''} ${codesOf(place)}`.trim()))]
    .filter(Boolean)
    .join('; ');
}

/** Where a record stands in its act, in English: `Implementing Regulation (EU) 2023/895, Annex II, S.02.01`. */
export function citationOf(record: CatalogueRecord, act: Pick<Act, 'name'> | undefined): string {
  const { annex, section, point } = record.source;
  const article = record.kind === 'obligation' ? `Article ${record.article}` : undefined;
  const place = record.kind === 'article' || record.kind === 'recital' ? nameOf(record) : (article ?? section);
  return [act?.name ?? record.act, annex && `Annex ${annex}`, place, point && `point ${point}`]
    .filter(Boolean)
    .join(', ');
}

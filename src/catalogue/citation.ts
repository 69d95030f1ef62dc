import type { Act } from '../model/act.js';
import type { CatalogueRecord } from '../model/record.js';

const LISTED_CODES = 4;

/** A record's codes in short: the printed range where there is one. */
export function codesOf({ codes, range }: { codes: readonly string[]; range?: string | undefined }): string {
  if (range) return range;
  return codes.length > LISTED_CODES ? `${codes[0]} … ${codes.at(-1)} (${codes.length} codes)` : codes.join(', ');
}

/** What a record is called, in English: `S.02.01 C0010/R0030`, `Article 6`, `CIC 48`. */
export function nameOf(record: CatalogueRecord): string {
  if (record.kind === 'article') return `Article ${record.number}`;
  if (record.kind === 'recital') return `Recital ${record.number}`;
  if (record.kind === 'list-item') return `${record.list === 'cic' ? 'CIC' : 'Asset category'} ${record.number}`;
  const places = record.kind === 'amendment' && record.targets.length > 0 ? record.targets : [record];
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

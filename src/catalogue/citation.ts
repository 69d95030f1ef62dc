import type { Act } from '../model/act.js';
import type { Kind } from '../model/entry.js';
import { pagesInWords } from '../model/pages.js';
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

/** By what a record is about, or by what it changes. */
function subjectName(record: Named): string {
  if (record.items?.length) return `CIC ${record.items.join(', ')}`;
  if (record.provisions?.length) return `Paragraph ${record.provisions.join(', ')}`;
  const subjects = record.targets?.length ? record.targets : [record];
  return [...new Set(subjects.map((subject) => `${subject.template ?? ''} ${codesOf(subject)}`.trim()))]
    .filter(Boolean)
    .join('; ');
}

/** What a record is called, in English: `S.02.01 C0010/R0030`, `Article 6`, `CIC 48`. */
export function nameOf(record: Named): string {
  switch (record.kind) {
    case 'article':
      return `Article ${record.number}`;
    case 'recital':
      return `Recital ${record.number}`;
    case 'list-item':
      return `${{ 'asset-category': 'Asset category ', cic: 'CIC ', value: '' }[record.list ?? 'cic']}${record.number}`;
    case 'template':
    case 'remarks':
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'axis':
    case 'amendment':
    case 'obligation':
      return subjectName(record);
    default:
      return record.kind satisfies never;
  }
}

function citedSection(record: CatalogueRecord): string | undefined {
  switch (record.kind) {
    case 'article':
    case 'recital':
      return nameOf(record);
    case 'obligation':
      return `Article ${record.article}`;
    case 'template':
    case 'remarks':
    case 'heading':
    case 'instruction':
    case 'footnote':
    case 'axis':
    case 'amendment':
    case 'list-item':
      return record.source.section;
    default:
      return record satisfies never;
  }
}

/** Where a record stands in its act, in English: `Implementing Regulation (EU) 2023/895, Annex II, S.02.01`. */
export function citationOf(record: CatalogueRecord, act: Pick<Act, 'name'> | undefined): string {
  const { annex, point, pages } = record.source;
  return [
    act?.name ?? record.act,
    annex && `Annex ${annex}`,
    citedSection(record),
    point && `point ${point}`,
    pages && pagesInWords(pages),
  ]
    .filter(Boolean)
    .join(', ');
}

import type { Balance } from '../model/edition.js';
import type { Flag, Kind } from '../model/entry.js';
import { flagTraits } from '../model/flag-table.js';
import { KIND_TABLE } from '../model/kind-table.js';
import type { CatalogueRecord } from '../model/record.js';
import { familyOf, variantOf } from '../model/template.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import type { Catalogue } from './catalogue.js';
import type { Filter } from './types.js';

export interface Tally {
  /** What is there, in all and by kind. */
  entries: number;
  kinds: Partial<Record<Kind, number>>;
  /** Entries whose wording or codes differ from the print. */
  repaired: number;
  /** Entries with a flag other than one for something missing. */
  doubtful: number;
  /** Entries that lack their label, some of their words, or some or all of their grid. */
  missing: number;
}

export interface TemplateCoverage extends Tally {
  /** Null for what belongs to no template, such as articles and code lists. */
  template: string | null;
  /** The variants whose grid is lost, or is there in part. */
  lostGrids: string[];
  partialGrids: string[];
}

export interface EditionCoverage extends Tally {
  act: string;
  lang: string;
  /** Of the whole source text, whatever the filter. */
  balance: Balance;
  templates: TemplateCoverage[];
}

export type CoverageFilter = Pick<Filter, 'act' | 'lang' | 'template'>;

const isGap = ({ type }: Flag): boolean => flagTraits(type).class === 'gap';

const gridOf = (record: CatalogueRecord): string | undefined => (record.kind === 'template' ? record.grid : undefined);

/** Whether the source leaves a gap in a record. */
export const isIncomplete = (record: CatalogueRecord): boolean =>
  (record.flags ?? []).some(isGap) || (gridOf(record) ?? 'printed') !== 'printed';

/** Whether a record has a flag that is not about a gap. */
export const isDoubtful = ({ flags = [] }: CatalogueRecord): boolean => !flags.every(isGap);

function tally(records: readonly CatalogueRecord[]): Tally {
  const kinds: Tally['kinds'] = {};
  for (const { kind } of records) kinds[kind] = (kinds[kind] ?? 0) + 1;
  return {
    entries: records.length,
    kinds,
    repaired: records.filter(({ repairs = [] }) => repairs.length > 0).length,
    doubtful: records.filter(isDoubtful).length,
    missing: records.filter(isIncomplete).length,
  };
}

function templatesOf(records: readonly CatalogueRecord[]): TemplateCoverage[] {
  return [
    ...groupBy(records, ({ template, kind }) => (KIND_TABLE[kind].stored.withTemplate ? familyOf(template ?? '') : '')),
  ]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([template, own]) => {
      const grids = (state: string): string[] =>
        own.flatMap((record) => (gridOf(record) === state && variantOf(record.template ?? '')) || []);
      return { template: template || null, ...tally(own), lostGrids: grids('lost'), partialGrids: grids('partial') };
    });
}

/** What is there, repaired, doubtful and missing in each act and language, and in each of its templates. */
export function coverageOf(catalogue: Catalogue, { act, lang, template }: CoverageFilter = {}): EditionCoverage[] {
  const records = catalogue.records({ act, lang, template, amended: false });
  return groupsOf(records, (record) => `${record.act} ${record.lang}`).map((own) => {
    const [{ act, lang }] = own;
    return { act, lang, ...tally(own), balance: catalogue.balance(act, lang) as Balance, templates: templatesOf(own) };
  });
}

import type { Scope } from '../../model/entry.js';
import { QrtError } from '../../model/error.js';
import { isCompared } from '../../model/kind-table.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { formatReference, hasCodes, parseReference, type TemplateReference } from '../../model/reference.js';
import { distinct } from '../../util/distinct.js';
import { languageName } from '../../util/english.js';
import { readFilter } from '../filter.js';
import { overlaps } from '../lookup/cells.js';
import { findMatches } from '../lookup/find.js';
import { explainMiss } from '../lookup/miss.js';
import type { ShardReader } from '../shard-reader.js';
import type { AmendedOption, CatalogueRecord } from '../types.js';
import { fitsScope, scopeOfVariant } from '../variant-scope.js';
import { pairsOfActs } from './act-pairs.js';
import { align } from './align.js';
import { difference } from './difference.js';
import type { AlignedRow, Difference } from './types.js';

/** Which texts to set side by side: one value, a list, or values with commas between them. Left out means all. */
export type CompareOptions = {
  [Field in 'lang' | 'act' | 'scope']?: string | readonly string[] | undefined;
} & AmendedOption;

export interface ComparedText {
  act: string;
  lang: string;
  scope: Scope | null;
}

export interface Comparison {
  reference: string;
  columns: ComparedText[];
  /** Each with a record or a gap per column, and a grade and reason for every pair of records. */
  rows: AlignedRow[];
  /** Between each two acts in one scope, as indexes into `columns`, the earlier act first. */
  differences: (Difference & { columns: [number, number] })[];
  /** What was asked for and is not at hand. */
  notes: string[];
}

type Column = ComparedText & { records: CatalogueRecord[] };

const FIELDS = ['lang', 'act', 'scope'] as const;

function columnsOf(shards: ShardReader, { template, variant }: TemplateReference): Column[] {
  return shards.editions().flatMap((edition) => {
    const { act, lang } = edition;
    const records = shards.records(edition, { template: variant ?? template }).filter(isCompared);
    const narrowed = variant && scopeOfVariant(shards, variant, act);
    const stated = distinct(records.flatMap(({ scope }) => scope ?? []));
    const scopes = stated.filter((scope) => !narrowed || scope === narrowed);
    return (scopes.length > 0 ? scopes : [undefined])
      .map((scope) => ({
        act,
        lang,
        scope: scope ?? null,
        records: records.filter((record) => fitsScope(shards, record, scope ?? (narrowed || undefined))),
      }))
      .filter((column) => column.records.length > 0);
  });
}

/** Supervisory reporting has rows that public disclosure never had. Those were not "removed" by anyone. */
function successionNote(shards: ShardReader, [before, after]: (string | undefined)[]): string[] {
  if (shards.index.acts.some(({ id, repealedBy }) => id === before && repealedBy === after)) return [];
  return [
    `${after} is not the successor of ${before}: a code that is added or removed is only one that the other text lacks.`,
  ];
}

/** The texts of a template, or of some of its cells, side by side. */
export function compare(
  shards: ShardReader,
  changes: readonly MeaningChange[],
  typed: string,
  options: CompareOptions,
): Comparison {
  const reference = parseReference(typed);
  if (reference.type !== 'template')
    throw new QrtError('bad-reference', 'Only a template or its cells can be compared.');
  const choices = (field: (typeof FIELDS)[number]): string[] => {
    const values = [options[field] ?? []].flat().flatMap((text) => text.split(','));
    return distinct(values.flatMap((value) => readFilter({ [field]: value }, shards.index)[field] ?? []));
  };
  const chosen = { lang: choices('lang'), act: choices('act'), scope: choices('scope') };
  const found = findMatches(shards, reference, {});
  const matches = hasCodes(reference) ? new Set(found) : undefined;
  const asked = (record: CatalogueRecord | null, codes: readonly string[]): boolean =>
    !matches || (record !== null && matches.has(record) && codes.some((cell) => overlaps(cell, reference.codes)));
  const columns = columnsOf(shards, reference)
    .filter((column) =>
      FIELDS.every((field) => !column[field] || chosen[field].length === 0 || chosen[field].includes(column[field])),
    )
    .filter((column) => !shards.isAmending(column.act) || column.records.some((record) => asked(record, record.codes)));
  const texts = columns.map(({ records }) => records);
  const rows = align(texts, changes).filter((row) => row.records.some((record) => asked(record, row.codes)));
  const dated = columns.map((column) => ({
    ...column,
    adopted: shards.index.acts.find(({ id }) => id === column.act)?.adopted ?? '9999',
    whole: !shards.isAmending(column.act),
  }));
  const differences = (rows.length > 0 ? pairsOfActs(dated) : []).map((pair) => {
    const { added, removed, changed, noted } = difference(texts[pair[0]] ?? [], texts[pair[1]] ?? [], changes);
    return {
      columns: pair,
      added: added.filter(({ record, codes }) => asked(record, codes)),
      removed: removed.filter(({ record, codes }) => asked(record, codes)),
      changed: changed.filter(({ after, codes }) => asked(after, codes)),
      noted: noted.filter(({ after, codes }) => asked(after, codes)),
    };
  });
  const name = formatReference(reference);
  const absent = FIELDS.flatMap((field) =>
    chosen[field]
      .filter((value) => !columns.some((column) => column[field] === value))
      .map((value) => (field === 'lang' ? `in ${languageName(value)}` : `for the ${field} ${value}`)),
  );
  const notes = absent.map((where) => `None of the chosen texts has ${name} ${where}.`);
  if (found.length === 0) notes.unshift(explainMiss(shards, reference, {}).message);
  else if (rows.length === 0 && notes.length === 0)
    notes.push(`None of the chosen texts lists ${name}. A look-up says what there is.`);
  const unequal = differences.filter(({ added, removed }) => added.length + removed.length > 0);
  const actPairs = unequal.map((pair) => pair.columns.map((column) => columns[column]?.act));
  notes.push(...new Set(actPairs.flatMap((acts) => successionNote(shards, acts))));
  return { reference: name, columns: columns.map(({ records: _records, ...text }) => text), rows, differences, notes };
}

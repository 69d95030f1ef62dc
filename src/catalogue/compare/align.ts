import type { Kind } from '../../model/entry.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { CatalogueRecord } from '../../model/record.js';
import { gradePair } from './grade.js';
import { type PlacedRecord, placesOf } from './places.js';
import type { AlignedRow, GradedPair } from './types.js';

type Row = Omit<AlignedRow, 'pairs'>;

const KIND_ORDER: Kind[] = ['template', 'remarks', 'instruction', 'axis'];

/** The keys in the first column's order. A key that it lacks follows the one before it in its own column. */
function mergeOrders(columns: readonly PlacedRecord[][]): string[] {
  const next = new Map<string, string | undefined>();
  for (const places of columns) {
    let previous = '';
    for (const { key } of places) {
      if (!next.has(key)) next.set(key, next.get(previous)).set(previous, key);
      previous = key;
    }
  }
  const keys: string[] = [];
  for (let key = next.get(''); key; key = next.get(key)) keys.push(key);
  return keys;
}

/** One row for each set of records that meet at a cell. */
function rowsOf(columns: readonly PlacedRecord[][]): Row[] {
  const byKey = columns.map((places) => new Map(places.map((place) => [place.key, place])));
  const rows = new Map<string, Row>();
  for (const key of mergeOrders(columns)) {
    const places = byKey.map((column) => column.get(key));
    const { cell, record } = places.find(Boolean) as PlacedRecord;
    const name = places.map((place) => place?.record.id).join(' ');
    const row = rows.get(name) ?? { kind: record.kind, codes: [], records: places.map((p) => p?.record ?? null) };
    if (cell) row.codes.push(cell);
    rows.set(name, row);
  }
  return [...rows.values()];
}

/** An instruction that covers more cells than its counterpart is shown beside it, and not again beside a gap. */
const isPartOf = (row: Row, other: Row): boolean =>
  row !== other && row.records.every((record, column) => !record || record === other.records[column]);

function pairsOf({ records, codes }: Row, changes: readonly MeaningChange[]): GradedPair[] {
  const present = records.flatMap((record, column) => (record ? [{ record, column }] : []));
  // A change at another cell of a wide instruction is not this row's.
  const here = (record: CatalogueRecord): CatalogueRecord => ({ ...record, codes });
  return present.flatMap((a, index) =>
    present.slice(index + 1).map(
      (b): GradedPair => ({
        columns: [a.column, b.column],
        ...gradePair(here(a.record), here(b.record), changes),
      }),
    ),
  );
}

/**
 * Sets texts of one template side by side: the title, the general remarks, the instructions, then the grid labels.
 * A column holds the records of one act, language and scope. Cells are matched whole, never by their row alone.
 */
export function align(
  columns: readonly (readonly CatalogueRecord[])[],
  changes: readonly MeaningChange[],
): AlignedRow[] {
  const rows = rowsOf(columns.map((column) => placesOf(column, columns)));
  return rows
    .filter((row) => !row.records.includes(null) || !rows.some((other) => isPartOf(row, other)))
    .sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind))
    .map((row) => ({ ...row, pairs: pairsOf(row, changes) }));
}

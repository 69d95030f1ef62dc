import { KINDS } from '../../model/kind-table.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import type { CatalogueRecord } from '../../model/record.js';
import { everyTwo } from '../../util/pairs.js';
import { gradeLabels, gradePair } from './grade.js';
import { gridNamer, laidOutFor } from './grid-names.js';
import { type KeyedRecord, keyRecords } from './keyed-records.js';
import type { AlignedRow, Column, GradedPair } from './types.js';

type Row = Omit<AlignedRow, 'pairs'>;

/** The keys in the first column's order. A key that it lacks follows the one before it in its own column. */
function mergeOrders(columns: readonly KeyedRecord[][]): string[] {
  const next = new Map<string, string | undefined>();
  for (const keyed of columns) {
    let previous = '';
    for (const { key } of keyed) {
      if (!next.has(key)) next.set(key, next.get(previous)).set(previous, key);
      previous = key;
    }
  }
  const keys: string[] = [];
  for (let key = next.get(''); key; key = next.get(key)) keys.push(key);
  return keys;
}

/** One row for each set of records that meet at a cell. */
function rowsOf(columns: readonly KeyedRecord[][]): Row[] {
  const byKey = columns.map((keyed) => new Map(keyed.map((each) => [each.key, each])));
  const rows = new Map<string, Row>();
  for (const key of mergeOrders(columns)) {
    const keyed = byKey.map((column) => column.get(key));
    const { cell, record } = keyed.find(Boolean) as KeyedRecord;
    const name = keyed.map((each) => each?.record.id).join(' ');
    const row = rows.get(name) ?? { kind: record.kind, codes: [], records: keyed.map((each) => each?.record ?? null) };
    if (cell) row.codes.push(cell);
    rows.set(name, row);
  }
  return [...rows.values()];
}

/** An instruction that covers more cells than its counterpart is shown beside it, and not again beside a gap. */
const isPartOf = (row: Row, other: Row): boolean =>
  row !== other && row.records.every((record, column) => !record || record === other.records[column]);

/** Fills the gaps beside a section's title and instructions with what the other texts' grids call the same things. */
function filledFromGrids(rows: readonly Row[], columns: readonly Column[]): Row[] {
  const namers = columns.map(gridNamer);
  const titles = columns.map((column) => column.filter(({ kind, label }) => kind === 'template' && label));
  return rows.map((row) => {
    const scope = row.records.find(Boolean)?.scope ?? null;
    if (row.kind === 'template') {
      return { ...row, records: row.records.map((own, at) => own ?? laidOutFor(titles[at] ?? [], scope)[0] ?? null) };
    }
    if (row.kind !== 'instruction') return row;
    const gridLabels = namers.map((namer, at) => (row.records[at] ? [] : namer(row.codes, scope)));
    if (gridLabels.flat().length === 0) return row;
    return { ...row, records: row.records.map((own, at) => own ?? gridLabels[at]?.[0]?.[0] ?? null), gridLabels };
  });
}

/** Where only one text has a grid, a label that stands beside an instruction is not shown again beside a gap. */
function withoutRepeats(rows: Row[], columns: readonly Column[]): Row[] {
  if (columns.filter((column) => column.some(({ kind }) => kind === 'axis')).length > 1) return rows;
  const shown = new Set(rows.flatMap(({ gridLabels = [] }) => gridLabels.flat(2).flatMap(({ codes }) => codes)));
  return rows.filter(({ kind, codes }) => kind !== 'axis' || !codes.every((code) => shown.has(code)));
}

function pairsOf({ records, codes }: Row, changes: readonly MeaningChange[]): GradedPair[] {
  const present = records.flatMap((record, column) => (record ? [{ record, column }] : []));
  // A change at another cell of a wide instruction is not this row's.
  const here = (record: CatalogueRecord): CatalogueRecord => ({ ...record, codes });
  return everyTwo(present).map(([a, b]) => ({
    columns: [a.column, b.column],
    ...(a.record.kind === b.record.kind ? gradePair : gradeLabels)(here(a.record), here(b.record), changes),
  }));
}

/**
 * Sets texts of one template side by side: the title, the general remarks, the instructions, then the grid labels.
 * Cells are matched whole, never by their row alone.
 */
export function align(columns: readonly Column[], changes: readonly MeaningChange[]): AlignedRow[] {
  const all = rowsOf(columns.map((column) => keyRecords(column, columns)));
  const rows = all.filter((row) => !row.records.includes(null) || !all.some((other) => isPartOf(row, other)));
  return withoutRepeats(filledFromGrids(rows, columns), columns)
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    .map((row) => ({ ...row, pairs: pairsOf(row, changes) }));
}

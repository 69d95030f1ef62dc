import { distinct } from '../util/distinct.js';
import { misprintedCells } from './alterations.js';
import { type CodeGroup, isRange, partsOf, spanHolds, spansOf } from './codes.js';
import { KIND_TABLE } from './kind-table.js';
import { printedSpec } from './printed-spec.js';
import type { CatalogueRecord } from './record.js';
import type { Shard } from './shard-format.js';

/** Positions in a shard, as plain JSON. */
export interface CodeIndex {
  /** Of the records that have a code in any of their cells, and of those that are for its whole row or column. */
  inCell: Record<string, number[]>;
  whole: Record<string, number[]>;
  ranges: [from: string, to: string, position: number][];
  /** Of titles and amendments, which can bear on any code. */
  always: number[];
}

/** A shard from a file has its index already, and can parse one record without the others. */
export interface IndexedShard extends Shard {
  codes?: CodeIndex;
  recordAt?(position: number): CatalogueRecord;
}

function add(positions: Record<string, number[]>, code: string, position: number): void {
  positions[code] ??= [];
  if (positions[code].at(-1) !== position) positions[code].push(position);
}

export function indexCodes(records: readonly CatalogueRecord[]): CodeIndex {
  const index: CodeIndex = { inCell: {}, whole: {}, ranges: [], always: [] };
  records.forEach((record, position) => {
    if (KIND_TABLE[record.kind].lookedUp.cells === 'any') index.always.push(position);
    for (const cell of [...record.codes, ...misprintedCells(record)]) {
      if (!cell.includes('/')) add(index.whole, cell, position);
      else for (const code of partsOf(cell)) add(index.inCell, code, position);
    }
    if (record.kind !== 'instruction') return;
    for (const span of spansOf(printedSpec(record)))
      if (isRange(span)) index.ranges.push([span.from, span.to, position]);
  });
  return index;
}

/** The records of a shard that can bear on the codes, in printed order: a look-up need not read the others. */
export function candidatesFor(shard: IndexedShard, codes: CodeGroup): readonly CatalogueRecord[] {
  const spans = [...codes.C, ...codes.R, ...codes.Z];
  if (spans.some(isRange)) return shard.records;
  shard.codes ??= indexCodes(shard.records);
  const { inCell, whole, ranges, always } = shard.codes;
  const positions = [...always];
  for (const { from } of spans) positions.push(...(whole[from] ?? []));
  // A cell must fit on every axis, so the one with the fewest records per code is enough.
  for (const { from } of [codes.R, codes.C, codes.Z].find((asked) => asked.length > 0) ?? []) {
    positions.push(...(inCell[from] ?? []));
    for (const [first, last, position] of ranges)
      if (spanHolds({ from: first, to: last }, from)) positions.push(position);
  }
  return distinct(positions)
    .sort((a, b) => a - b)
    .map((position) => shard.recordAt?.(position) ?? (shard.records[position] as CatalogueRecord));
}

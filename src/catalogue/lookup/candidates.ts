import { type CodeGroup, isRange, partsOf, type Span, spanHolds, spansOf } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';
import { printedSpec } from './cells.js';

/** Positions in a shard. */
interface CodeIndex {
  /** Of the records that have a code in any of their cells, and of those that are for its whole row or column. */
  inCell: Map<string, number[]>;
  whole: Map<string, number[]>;
  ranges: { span: Span; position: number }[];
  amendments: number[];
}

const indexes = new WeakMap<readonly CatalogueRecord[], CodeIndex>();

function add(positions: Map<string, number[]>, code: string, position: number): void {
  const known = positions.get(code);
  if (!known) positions.set(code, [position]);
  else if (known.at(-1) !== position) known.push(position);
}

function indexOf(records: readonly CatalogueRecord[]): CodeIndex {
  const index: CodeIndex = { inCell: new Map(), whole: new Map(), ranges: [], amendments: [] };
  records.forEach((record, position) => {
    if (record.kind === 'amendment') index.amendments.push(position);
    for (const cell of record.codes) {
      if (!cell.includes('/')) add(index.whole, cell, position);
      else for (const code of partsOf(cell)) add(index.inCell, code, position);
    }
    if (record.kind !== 'instruction' || !record.range) return;
    for (const span of spansOf(printedSpec(record))) if (isRange(span)) index.ranges.push({ span, position });
  });
  indexes.set(records, index);
  return index;
}

/** The records of a shard that can bear on the codes, in printed order: a look-up need not read the others. */
export function candidatesFor(records: readonly CatalogueRecord[], codes: CodeGroup): readonly CatalogueRecord[] {
  const spans = spansOf([codes]);
  if (spans.some(isRange)) return records;
  const { inCell, whole, ranges, amendments } = indexes.get(records) ?? indexOf(records);
  // A cell must fit on every axis, so the one with the fewest records per code is enough.
  const narrowest = [codes.R, codes.C, codes.Z].find((asked) => asked.length > 0) ?? [];
  const positions = amendments.concat(
    ...spans.map(({ from }) => whole.get(from) ?? []),
    ...narrowest.map(({ from }) => inCell.get(from) ?? []),
    ranges.filter(({ span }) => narrowest.some(({ from }) => spanHolds(span, from))).map(({ position }) => position),
  );
  return [...new Set(positions)].sort((a, b) => a - b).map((position) => records[position] as CatalogueRecord);
}

import { isCompared, ownsCells } from '../../model/kind-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import { variantOf } from '../../model/template.js';
import { memo } from '../../util/memo.js';
import type { Column } from './types.js';

/** A record at one of its cells. Records of different texts that share a key are counterparts. */
export interface KeyedRecord {
  key: string;
  cell: string | undefined;
  record: CatalogueRecord;
}

/** Variants repeat each other's codes. One speaks for a code: one that labels it, and that other columns have too. */
function speakingAxes(column: Column, columns: readonly Column[]): Set<CatalogueRecord> {
  const axes = column.filter(({ kind }) => kind === 'axis');
  const shares = memo(
    (variant) => columns.filter((other) => other.some(({ template }) => template === variant)).length,
  );
  const rank = ({ label, template }: CatalogueRecord): number => (label ? columns.length : 0) + shares(template ?? '');
  const speakers = new Map<string | undefined, CatalogueRecord[]>();
  for (const axis of axes.toSorted((a, b) => rank(b) - rank(a))) {
    const chosen = speakers.get(axis.codes[0]);
    if (!chosen) speakers.set(axis.codes[0], [axis]);
    // A variant can use a code twice, for two things.
    else if (axis.label && chosen.every(({ template, label }) => template === axis.template && label !== axis.label)) {
      chosen.push(axis);
    }
  }
  return new Set([...speakers.values()].flat());
}

/** The records of one column, once for each cell, in printed order. A code that comes again is matched by its turn. */
export function keyRecords(column: Column, columns: readonly Column[]): KeyedRecord[] {
  const axes = speakingAxes(column, columns);
  const turns = new Map<string, number>();
  const keyed = (record: CatalogueRecord, cell?: string): KeyedRecord => {
    const name = `${record.kind} ${cell ?? ''}`;
    turns.set(name, (turns.get(name) ?? 0) + 1);
    return { key: `${name} ${turns.get(name)}`, cell, record };
  };
  return column.flatMap((record) => {
    if (!isCompared(record) || (record.kind === 'axis' && !axes.has(record))) return [];
    if (ownsCells(record)) return record.codes.map((cell) => keyed(record, cell));
    const opensSection = !variantOf(record.template ?? '');
    return opensSection && !turns.has(`${record.kind} `) ? [keyed(record)] : [];
  });
}

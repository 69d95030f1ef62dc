import type { CatalogueRecord } from '../../model/record.js';
import { variantOf } from '../../model/template.js';

/** A record at one of its cells. Records of different texts that share a key are counterparts. */
export interface PlacedRecord {
  key: string;
  cell: string | undefined;
  record: CatalogueRecord;
}

type Column = readonly CatalogueRecord[];

/** Variants repeat each other's codes. One speaks for a code: one that labels it, and that other columns have too. */
function speakingAxes(column: Column, columns: readonly Column[]): Set<CatalogueRecord> {
  const axes = column.filter(({ kind }) => kind === 'axis');
  const variants = [...new Set(axes.map(({ template }) => template))];
  const shares = new Map(
    variants.map((variant) => [variant, columns.filter((other) => other.some((r) => r.template === variant)).length]),
  );
  const rank = ({ label, template }: CatalogueRecord): number =>
    (label ? columns.length : 0) + (shares.get(template) ?? 0);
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

/** The places of one column in printed order. A code that comes again is matched by its turn. */
export function placesOf(column: Column, columns: readonly Column[]): PlacedRecord[] {
  const axes = speakingAxes(column, columns);
  const turns = new Map<string, number>();
  const place = (record: CatalogueRecord, cell?: string): PlacedRecord => {
    const name = `${record.kind} ${cell ?? ''}`;
    turns.set(name, (turns.get(name) ?? 0) + 1);
    return { key: `${name} ${turns.get(name)}`, cell, record };
  };
  return column.flatMap((record) => {
    if (record.kind === 'instruction' || axes.has(record)) return record.codes.map((cell) => place(record, cell));
    const opensSection = ['template', 'remarks'].includes(record.kind) && !variantOf(record.template ?? '');
    return opensSection && !turns.has(`${record.kind} `) ? [place(record)] : [];
  });
}

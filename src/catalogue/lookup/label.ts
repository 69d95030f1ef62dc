import { hasFlag } from '../../model/flag-table.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import type { CatalogueRecord } from '../../model/record.js';
import type { Reference } from '../../model/reference.js';

/**
 * The one label for a reference, from the first act and scope that has one. A row or column whose cells have
 * different names takes the grid's label, and has none without a grid.
 */
export function labelOf(reference: Reference, matches: readonly CatalogueRecord[]): string | undefined {
  const named = matches.filter(
    (record) => record.label && KIND_TABLE[record.kind].lookedUp.givesLabel && !hasFlag(record, 'unconfirmed-code'),
  );
  const [first] = named;
  if (first?.kind !== 'instruction' || reference.type !== 'template') return first?.label;
  const { C, R } = reference.codes;
  if ((C.length > 0 && R.length > 0) || first.codes.every((cell) => !cell.includes('/'))) return first.label;
  const inAct = named.filter(({ act }) => act === first.act);
  const cells = inAct.filter(({ kind, scope }) => kind === 'instruction' && scope === first.scope);
  return cells.every(({ label }) => label === first.label)
    ? first.label
    : inAct.find(({ kind }) => kind === 'axis')?.label;
}

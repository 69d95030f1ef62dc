// A reference such as S.25.05.21.02 numbers its table as the taxonomy does. An act may print its tables in another order.
import { partsOf } from '../../model/codes.js';
import { codesOnTables, tableCodeOf, tablesOf } from '../../model/form.js';
import type { CatalogueRecord, RecordOf } from '../../model/record.js';
import type { TemplateReference } from '../../model/reference.js';
import { groupsOf } from '../../util/group-by.js';
import { preferring } from '../../util/runs.js';
import type { Forms } from '../forms/forms.js';
import { overlaps } from './cells.js';

type Axis = RecordOf<'axis'>;

export interface NamedTable {
  /** Its codes, in any taxonomy. */
  own: Set<string>;
  /** The codes that only other tables of the variant have. */
  foreign: Set<string>;
}

/** Undefined where the reference names no table, or one that no form has. */
export function namedTable(forms: Forms, { template, variant, table }: TemplateReference): NamedTable | undefined {
  if (!variant || table === undefined) return undefined;
  const tables = forms
    .formsOf(template)
    .flatMap(tablesOf)
    .filter(({ code }) => code.startsWith(variant));
  const own = codesOnTables(tables.filter(({ code }) => code === tableCodeOf(variant, table)));
  return own.size > 0
    ? { own, foreign: new Set([...codesOnTables(tables)].filter((code) => !own.has(code))) }
    : undefined;
}

/** Whether an instruction or label can be for that table. A code that no form has any more can. */
export const fitsTable = (record: CatalogueRecord, { codes }: TemplateReference, { foreign }: NamedTable): boolean => {
  const asked = record.codes.filter((cell) => overlaps(cell, codes));
  return (asked.length > 0 ? asked : record.codes).some((cell) => !partsOf(cell).some((code) => foreign.has(code)));
};

/** Of labels from several printed tables, those whose table is most like the one named; its number breaks a tie. */
export function fromLikestTable(
  labels: Axis[],
  { table: number }: TemplateReference,
  named: NamedTable | undefined,
  wholeShard: () => readonly CatalogueRecord[],
): Axis[] {
  if (number === undefined) return labels;
  const tables = groupsOf(labels, ({ table }) => table);
  if (tables.length < 2) return labels;
  const likeness = ([first]: Axis[]): number => {
    if (!named) return 0;
    const printed = wholeShard().filter(
      (record) => record.kind === 'axis' && record.template === first?.template && record.table === first.table,
    );
    const shared = printed.filter(({ codes }) => named.own.has(codes[0] ?? '')).length;
    return shared / (printed.length + named.own.size - shared);
  };
  const scores = tables.map(likeness);
  const likest = tables.filter((_, index) => scores[index] === Math.max(...scores)).flat();
  return preferring(likest, ({ table }) => table === number);
}

// A workbook names a cell by its row and column, where an act may have an instruction alone.
import { AXES, axisOf, partsOf } from '../../model/codes.js';
import type { Scope } from '../../model/entry.js';
import type { CatalogueRecord } from '../../model/record.js';
import { layoutScopeOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';

type Table = ReadonlyMap<string | undefined, CatalogueRecord>;

/** The records of the variants that are laid out for a scope, or all where none is. */
export function laidOutFor(records: readonly CatalogueRecord[], scope: Scope | null): readonly CatalogueRecord[] {
  const fitting = records.filter(({ template }) => layoutScopeOf(template ?? '') === scope);
  return fitting.length > 0 ? fitting : records;
}

/** A table that prints no column at all, as a list of items does, has a cell by its row alone. */
function labelsAt(table: Table, cell: string): CatalogueRecord[] {
  const printed = partsOf(cell).filter(
    (code) => table.has(code) || [...table.keys()].some((other) => axisOf(other ?? '') === axisOf(code)),
  );
  const labels = printed.flatMap((code) => table.get(code) ?? []);
  const isWhole = labels.length === printed.length && table.has(partsOf(cell).at(-1));
  return isWhole ? labels : [];
}

/** Finds, in one text, the grid labels of cells: a list for the rows, one for the columns, the shorter one first. */
export function gridNamer(
  text: readonly CatalogueRecord[],
): (cells: readonly string[], scope: Scope | null) => CatalogueRecord[][] {
  const axes = text.filter((record) => record.kind === 'axis');
  const variants = [...groupBy(axes, ({ template }) => template ?? '')].map(([variant, own]) => ({
    scope: layoutScopeOf(variant),
    tables: [...groupBy(own, ({ table }) => table).values()].map(
      (table): Table => new Map(table.map((axis) => [axis.codes[0], axis])),
    ),
  }));
  return (cells, scope) => {
    const labels = variants
      .toSorted((a, b) => Number(b.scope === scope) - Number(a.scope === scope))
      .map(({ tables }) =>
        cells.flatMap((cell) => tables.map((table) => labelsAt(table, cell)).find((own) => own.length > 0) ?? []),
      )
      .find((own) => own.length > 0);
    const byCode = new Map(labels?.filter(({ label }) => label).map((axis) => [axis.codes[0] ?? '', axis]));
    return AXES.toReversed()
      .map((letter) => [...byCode].filter(([code]) => axisOf(code) === letter).map(([, axis]) => axis))
      .filter((own) => own.length > 0)
      .sort((a, b) => a.length - b.length);
  };
}

/** The labels of several rows or columns are shown by the first and the last. */
export const endsOf = <T>(labels: readonly T[]): T[] =>
  labels.filter((_, index) => index === 0 || index === labels.length - 1);

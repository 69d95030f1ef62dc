// A workbook names a cell by its row and column, where an act may have an instruction alone.
import { AXES, axisOf } from '../../model/codes.js';
import type { Scope } from '../../model/entry.js';
import type { CatalogueRecord } from '../../model/record.js';
import { layoutScopeOf } from '../../model/template.js';
import { preferring } from '../../util/runs.js';
import { PrintedNames } from '../names/printed.js';

/** The records of the variants that are laid out for a scope, or all where none is. */
export function laidOutFor(records: readonly CatalogueRecord[], scope: Scope | null): readonly CatalogueRecord[] {
  return preferring(records, ({ template }) => layoutScopeOf(template ?? '') === scope);
}

/** Finds, in one text, the grid labels of cells: a list for the rows, one for the columns, the shorter one first. */
export function gridNamer(
  text: readonly CatalogueRecord[],
): (cells: readonly string[], scope: Scope | null) => CatalogueRecord[][] {
  const printed = new PrintedNames(text.filter(({ kind }) => kind === 'axis'));
  return (cells, scope) => {
    const labels = printed.gridLabels(cells, scope).filter(({ label }) => label);
    return AXES.toReversed()
      .map((letter) => labels.filter(({ codes }) => axisOf(codes[0] ?? '') === letter))
      .filter((own) => own.length > 0)
      .sort((a, b) => a.length - b.length);
  };
}

/** The labels of several rows or columns are shown by the first and the last. */
export const endsOf = <T>(labels: readonly T[]): T[] =>
  labels.filter((_, index) => index === 0 || index === labels.length - 1);

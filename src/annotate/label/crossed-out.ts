// A validation fails on any value in a crossed-out cell, a zero included.
import type { Forms } from '../../catalogue/forms/forms.js';
import { formatAddress } from '../../formats/xlsx/address.js';
import { partsOf } from '../../model/codes.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { CodeCell } from '../find/code-cells.js';
import { cellFor, type Grid } from '../find/grids.js';
import type { Table } from '../find/tables.js';
import { fileRemark } from '../remarks.js';
import type { Misfit } from '../types.js';

/** The columns that are crossed out in a row, in every table that has both. */
function crossedColumns(forms: Forms, version: string, template: string, row: string): Set<string> {
  const tables = forms.tables(template, version).filter(({ rows }) => rows.some(({ code }) => code === row));
  const isOpen = (column: string): boolean =>
    tables.some(
      (table) => table.columns.some(({ code }) => code === column) && !table.crossedOut[row]?.includes(column),
    );
  return new Set(tables.flatMap((table) => table.crossedOut[row] ?? []).filter((column) => !isOpen(column)));
}

export function crossedOutValues(
  forms: Forms,
  { name, filled }: Table,
  grids: readonly Grid[],
  taxonomy?: string,
): Misfit[] {
  const version = forms.taxonomy(taxonomy)?.version;
  if (!version) return [];
  const crossedIn = memo((template) => memo((row) => crossedColumns(forms, version, template, row)));
  const isCrossed = memo((template) =>
    memo((cell) => cell.includes('/') && crossedIn(template)(partsOf(cell)[1] ?? '').has(partsOf(cell)[0] ?? '')),
  );
  const found = new Map<string, Misfit>();
  const check = (row: number, column: number, beside: CodeCell | undefined, above: CodeCell | undefined): void => {
    const cell = cellFor(beside, above);
    const [template, other] = (beside ?? above)?.whose.templates ?? [];
    if (!cell || !template || other || !isCrossed(template)(cell)) return;
    const reference = `${template} ${cell}`;
    const value = found.get(reference) ?? {
      sheet: name,
      cell: formatAddress({ row, column }),
      count: 0,
      reference,
      remark: fileRemark('crossed-out-value', { reference, version }),
    };
    value.count++;
    found.set(reference, value);
  };
  for (const { top, bottom, header, down } of grids.filter(({ header, down }) => header.length + down.length > 0)) {
    const byColumn = new Map(header.map((cell) => [cell.column, cell]));
    const isWanted = ({ whose, content }: CodeCell): boolean => isCrossed(whose.templates[0] ?? '')(content);
    if (header.length === 0 && !down.some(isWanted)) continue;
    const byRow = groupBy(down, ({ row }) => row);
    for (const row of filled.rows(top - 1)) {
      if (row > bottom) break;
      const codes = byRow.get(row) ?? [];
      let passed = 0;
      for (const { column, kind } of filled.inRow(row)) {
        while ((codes[passed]?.column ?? column) < column) passed++;
        const above = byColumn.get(column);
        // In a list, a figure left of the codes is a line number or the like.
        if (kind !== 'text') check(row, column, codes[passed - 1] ?? (above && codes[0]), above);
      }
    }
  }
  return [...found.values()];
}

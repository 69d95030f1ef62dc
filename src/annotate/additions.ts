// What is added to a table, whatever its format: columns for codes that run down, rows for those that run across.

import { columnName } from '../formats/xlsx/address.js';
import { groupBy } from '../model/group-by.js';
import type { Labelled } from './labeller.js';
import type { CellGrid } from './types.js';

export interface Additions {
  /** Each new column's texts by row, its heading among them. */
  columns: Map<number, string>[];
  /** New rows: the header row that each explains, its heading, and its texts by column. */
  rows: { header: number; heading: string; cells: Map<number, string> }[];
}

interface Field {
  heading: string;
  textOf(codeCell: Labelled): string;
}

/** The heading says where the labels are from; where that varies, a field of its own does. */
function fieldsFor(codeCells: readonly Labelled[], lang: string, instructions: boolean): Field[] {
  const sources = [...new Set(codeCells.map(({ source }) => source).filter(Boolean))];
  const acts = [...new Set(sources.map((source) => source.split(' ')[0]))];
  const common = sources.length === 1 ? sources : acts.length === 1 ? acts : [];
  const from = [lang, ...common].join(', ');
  const fields: Field[] = [{ heading: `Label (${from})`, textOf: ({ label }) => label }];
  if (acts.length > 1) fields.push({ heading: `Source (${lang})`, textOf: ({ source }) => source });
  if (instructions) fields.push({ heading: `Instruction (${from})`, textOf: ({ instruction }) => instruction });
  return fields;
}

/** Columns of codes share one column of labels, unless they stand side by side. */
function sharingLabels(codeCells: readonly Labelled[]): Labelled[][] {
  const groups: { rows: Set<number>; codeCells: Labelled[] }[] = [];
  for (const [, own] of [...groupBy(codeCells, ({ column }) => column)].sort(([a], [b]) => a - b)) {
    const group = groups.find(({ rows }) => !own.some(({ row }) => rows.has(row))) ?? {
      rows: new Set(),
      codeCells: [],
    };
    if (group.codeCells.length === 0) groups.push(group);
    for (const { row } of own) group.rows.add(row);
    group.codeCells = group.codeCells.concat(own);
  }
  return groups.map((group) => group.codeCells);
}

/** The fullest row above the first code, which a title is not. Of equals, the lowest that is not a row of codes. */
function headingRow(table: CellGrid, firstRow: number, codeRows: ReadonlySet<number>): number | undefined {
  const above = table.cells.filter(({ row }) => row < firstRow);
  const rank = (row: number, cells: number): number => cells * 2 + (codeRows.has(row) ? 0 : 1);
  return [...groupBy(above, ({ row }) => row)]
    .map(([row, cells]) => ({ row, rank: rank(row, cells.length) }))
    .sort((a, b) => b.rank - a.rank || b.row - a.row)[0]?.row;
}

export function planAdditions(
  table: CellGrid,
  codeCells: readonly Labelled[],
  { lang, instructions = false }: { lang: string; instructions?: boolean | undefined },
): Additions {
  const down = codeCells.filter(({ direction }) => direction === 'down');
  const headers = groupBy(
    codeCells.filter(({ direction }) => direction === 'across'),
    ({ row }) => row,
  );
  const heading = headingRow(table, down[0]?.row ?? 0, new Set(headers.keys()));
  const groups = sharingLabels(down);
  const columns = groups.flatMap((group) =>
    fieldsFor(group, lang, instructions).map((field) => {
      const texts = new Map(group.map((codeCell) => [codeCell.row, field.textOf(codeCell)]));
      const which = groups.length > 1 ? `, column ${columnName(group[0]?.column ?? 0)}` : '';
      return heading === undefined ? texts : texts.set(heading, field.heading + which);
    }),
  );
  const rows = [...headers].flatMap(([header, own]) =>
    fieldsFor(own, lang, instructions)
      .filter((field) => own.some(field.textOf))
      .map((field) => ({
        header,
        heading: field.heading,
        cells: new Map(own.map((codeCell) => [codeCell.column, field.textOf(codeCell)])),
      })),
  );
  return { columns, rows };
}

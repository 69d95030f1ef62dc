// What is added to a table, whatever its format: columns for codes that run down, rows for those that run across.

import { columnName } from '../../formats/xlsx/address.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import type { Table } from '../find/tables.js';
import type { Caption, Labelled } from '../label/labeller.js';
import { actsIn } from '../label/names.js';
import type { TextCell } from '../types.js';
import { headingRow } from './heading-row.js';

export interface AddedRow {
  /** The row of the codes that it explains. */
  header: number;
  heading: string;
  /** By column. */
  cells: Map<number, string>;
}

export interface Additions {
  /** How many columns are new. */
  width: number;
  /** Their texts and headings, row by row. The first new column is 0. */
  beside: TextCell[];
  rows: AddedRow[];
}

/** Where additions go in a file. */
export interface Placement {
  firstColumn: number;
  /** In their order, each with the row of the table that it follows. */
  rows: { after: number; cells: Map<number, string> }[];
}

export interface AdditionOptions {
  lang: string;
  instructions?: boolean | undefined;
  /** A new row cannot line up with its header, so each label has its code before it. */
  unaligned?: boolean;
}

interface Field {
  heading: string;
  textOf(caption: Caption): string;
}

const sourcesIn = (captions: readonly Caption[]): string[] =>
  distinct(distinct(captions).flatMap(({ names }) => names.flatMap(({ source }) => source || [])));

/** The heading says where the labels are from; where that varies, a field of its own does. */
function fieldsFor(labelled: readonly Labelled[], { lang, instructions }: AdditionOptions): Field[] {
  const sources = sourcesIn(labelled.map(({ caption }) => caption));
  const acts = distinct(sources.flatMap(actsIn));
  const from = [lang, ...(acts.length > 1 ? [] : sources.length === 1 ? sources : acts)].join(', ');
  const fields: Field[] = [{ heading: `Label (${from})`, textOf: ({ label }) => label }];
  if (acts.length > 1) fields.push({ heading: `Source (${lang})`, textOf: (own) => sourcesIn([own]).join(', ') });
  if (instructions && labelled.some(({ cell }) => cell.role !== 'text')) {
    fields.push({ heading: `Instruction (${from})`, textOf: ({ instruction }) => instruction });
  }
  return fields;
}

/** Columns of codes share one column of labels, unless they stand side by side. */
function sharingLabels(labelled: readonly Labelled[]): Labelled[][] {
  const groups: Labelled[][] = [];
  /** By row, the first group that it has no label in. */
  const firstFree = new Map<number, number>();
  const columns = [...groupBy(labelled, ({ cell }) => cell.column)].sort(([a], [b]) => a - b);
  for (const [, own] of columns) {
    const index = own.reduce((most, { cell }) => Math.max(most, firstFree.get(cell.row) ?? 0), 0);
    groups[index] ??= [];
    for (const each of own) {
      firstFree.set(each.cell.row, index + 1);
      groups[index].push(each);
    }
  }
  return groups;
}

function newColumns(table: Table, labelled: readonly Labelled[], options: AdditionOptions): Omit<Additions, 'rows'> {
  const down = labelled.filter(({ cell, caption }) => cell.role === 'down' || (cell.role === 'text' && caption.label));
  const unlikely = new Set([
    ...labelled.flatMap(({ cell }) => (cell.role === 'across' ? cell.row : [])),
    ...table.cells.flatMap(({ row, reading }) => (reading.naming?.leading ? row : [])),
  ]);
  // A title with codes in its text is no data.
  const first = down.find(({ cell }) => cell.role === 'down' || table.filled.countIn(cell.row) > 1) ?? down[0];
  const heading = first && headingRow(table, first.cell.row, unlikely);
  const groups = sharingLabels(down);
  const beside: TextCell[] = [];
  let column = 0;
  for (const group of groups) {
    const which = groups.length > 1 ? `, column ${columnName(group[0]?.cell.column ?? 0)}` : '';
    const hasRoom = heading !== undefined && !group.some(({ cell }) => cell.row === heading);
    for (const field of fieldsFor(group, options)) {
      if (hasRoom) beside.push({ row: heading, column, text: field.heading + which });
      for (const { cell, caption } of group) {
        const text = field.textOf(caption);
        if (text) beside.push({ row: cell.row, column, text });
      }
      column++;
    }
  }
  return { width: column, beside: beside.sort((a, b) => a.row - b.row) };
}

export function planAdditions(table: Table, labelled: readonly Labelled[], options: AdditionOptions): Additions {
  const headers = groupBy(
    labelled.filter(({ cell }) => cell.role === 'across'),
    ({ cell }) => cell.row,
  );
  const rows = [...headers].flatMap(([header, own]) =>
    fieldsFor(own, options).flatMap(({ heading, textOf }) => {
      const cells = new Map<number, string>();
      for (const { cell, caption } of own) {
        const text = textOf(caption);
        if (text) cells.set(cell.column, options.unaligned ? `${cell.content}: ${text}` : text);
      }
      return cells.size > 0 ? { header, heading, cells } : [];
    }),
  );
  return { ...newColumns(table, labelled, options), rows };
}

// What is added to a table, whatever its format: columns for codes that run down, rows for those that run across.

import { UNOFFICIAL_MARK } from '../../catalogue/explain/label-line.js';
import { columnName } from '../../formats/xlsx/address.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { lazy, weakMemo } from '../../util/memo.js';
import { OWN_HEADING } from '../find/headings.js';
import type { Table } from '../find/tables.js';
import type { Caption, Labelled } from '../label/labeller.js';
import { actsIn } from '../label/names.js';
import type { AnnotateOptions, TextCell } from '../types.js';
import { headingRow } from './heading-row.js';

export interface Additions {
  /** Of the new columns. */
  headings: string[];
  /** Their texts and headings, row by row. The first new column is 0. */
  beside: TextCell[];
  /** Each with the row of the codes that it explains, and its texts by column. */
  rows: { header: number; heading: string; cells: Map<number, string> }[];
  /** Texts for places that the table has, such as the columns of an earlier run. */
  updates: TextCell[];
}

/** Additions with their place in a file. */
export interface Placed extends Omit<Additions, 'rows'> {
  firstColumn: number;
  /** In their order, each with the row of the table that it follows. */
  rows: { header: number; after: number; cells: Map<number, string> }[];
}

/** `unaligned`: a new row cannot line up with its header, so each label has its code before it. */
type AdditionOptions = Pick<AnnotateOptions, 'lang' | 'instructions'> & { unaligned: boolean };

const sourcesIn = (captions: readonly Caption[]): string[] =>
  distinct(captions.flatMap(({ names }) => names.flatMap(({ source }) => source || [])));

/** What stays the same in a heading from run to run: `Label (it` and its place. */
function keyOf(heading: string): string {
  const { field = '', place = '' } = OWN_HEADING.exec(heading)?.groups ?? {};
  return field + place;
}

const hasSources = (headings: readonly TextCell[], { lang }: AdditionOptions): boolean =>
  headings.some(({ text }) => text.startsWith(`Source (${lang})`));

/** The heading says where the labels are from; where that varies, a field of its own does. So does one that is there. */
function fieldsFor(labelled: readonly Labelled[], options: AdditionOptions, hasSource: boolean) {
  const { lang, instructions } = options;
  const captions = distinct(labelled.map(({ caption }) => caption));
  const sources = sourcesIn(captions);
  const acts = distinct(sources.flatMap(actsIn));
  const isUnofficial = captions.some(({ names }) => names.some(({ unofficial }) => unofficial));
  const legend = isUnofficial ? `, ${UNOFFICIAL_MARK} unofficial` : '';
  const from = [lang, ...(acts.length > 1 ? [] : sources.length === 1 ? sources : acts)].join(', ');
  const fields = [{ heading: `Label (${from}${legend})`, textOf: ({ label }: Caption) => label }];
  if (acts.length > 1 || hasSource) {
    fields.push({ heading: `Source (${lang})`, textOf: weakMemo((own) => sourcesIn([own]).join(', ')) });
  }
  if (instructions && labelled.some(({ cell }) => cell.role !== 'text')) {
    fields.push({ heading: `Instruction (${from})`, textOf: ({ instruction }) => instruction });
  }
  return fields;
}

/** Columns of codes share one column of labels, unless they stand side by side. */
function sharingLabels(labelled: Labelled[]): Labelled[][] {
  if (labelled[0] && labelled.every(({ cell }) => cell.column === labelled[0]?.cell.column)) return [labelled];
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

function newColumns(table: Table, labelled: readonly Labelled[], options: AdditionOptions): Additions {
  const down = labelled.filter(({ cell, caption }) => cell.role === 'down' || (cell.role === 'text' && caption.label));
  // A title with codes in its text is no data.
  const first = down.find(({ cell }) => cell.role === 'down' || table.filled.countIn(cell.row) > 1) ?? down[0];
  const isAbove = ({ row }: { row: number }): boolean => row < (first?.cell.row ?? 0);
  const unlikely = new Set([
    ...labelled.filter(({ cell }) => cell.role === 'across').map(({ cell }) => cell.row),
    ...table.cells.filter((cell) => isAbove(cell) && cell.reading.naming?.leading).map(({ row }) => row),
  ]);
  const heading = first && headingRow(table, first.cell.row, unlikely);
  const groups = sharingLabels(down);
  const { columns } = table.earlier;
  const added: Additions = { headings: [], beside: [], rows: [], updates: [] };
  for (const group of groups) {
    const which = groups.length > 1 ? `, column ${columnName(group[0]?.cell.column ?? 0)}` : '';
    const hasRoom = heading !== undefined && !group.some(({ cell }) => cell.row === heading);
    for (const field of fieldsFor(group, options, hasSources(columns, options))) {
      const text = field.heading + which;
      const old = columns.find((each) => keyOf(each.text) === keyOf(text));
      const [cells, column] = old ? [added.updates, old.column] : [added.beside, added.headings.push(text) - 1];
      if (old) cells.push({ ...old, text });
      else if (hasRoom) cells.push({ row: heading, column, text });
      for (const { cell, caption } of group) {
        const text = field.textOf(caption);
        if (text || (old && cell.row !== old.row)) cells.push({ row: cell.row, column, text });
      }
    }
  }
  added.beside.sort((a, b) => a.row - b.row);
  return added;
}

/** The rows of an earlier run, by their key with its place. In CSV that is not written: they follow their header. */
function earlierRows({ earlier }: Table): Map<string, TextCell[]> {
  let [header, last] = [0, -2];
  return groupBy(earlier.rows, ({ row, text }) => {
    if (row > last + 1) header = row - 1;
    last = row;
    return keyOf(text).includes(', ') ? keyOf(text) : `${keyOf(text)}, row ${header + 1}`;
  });
}

/** The texts right below some rows, by that row and their column. A long table is read again for them. */
function textsBelow(table: Table, rows: readonly number[]): Map<string, string> {
  const [wanted, texts] = [new Set(rows), new Map<string, string>()];
  const keep = (row: number, column: number, text: string): void => {
    if (wanted.has(row - 1)) texts.set(`${row - 1} ${column}`, text);
  };
  const areKept = table.hasAllTexts || rows.every((row) => row + 1 < (table.texts.at(-1)?.row ?? 0));
  if (areKept) for (const { row, column, text } of table.texts) keep(row, column, text);
  else table.scan(keep);
  return texts;
}

export function planAdditions(table: Table, labelled: readonly Labelled[], options: AdditionOptions): Additions {
  const across = labelled.filter(({ cell }) => cell.role === 'across');
  const columns = newColumns(table, labelled, options);
  const [earlier, hasSource] = [earlierRows(table), hasSources(table.earlier.rows, options)];
  const byHeader = groupBy(across, ({ cell }) => cell.row);
  const below = lazy(() => textsBelow(table, [...byHeader.keys()]));
  const rows = [...byHeader].flatMap(([header, own]) =>
    fieldsFor(own, options, hasSource).flatMap(({ heading, textOf }) => {
      const cells = new Map<number, string>();
      const old = earlier.get(`${keyOf(heading)}, row ${header + 1}`)?.[0];
      if (old) columns.updates.push({ ...old, text: heading + old.text.slice(old.text.indexOf(')') + 1) });
      for (const { cell, caption } of own) {
        const text = textOf(caption);
        if (old) columns.updates.push({ row: old.row, column: cell.column, text });
        else if (text) cells.set(cell.column, options.unaligned ? `${cell.content}: ${text}` : text);
      }
      // A row of a CSV file that starts with a label has no heading, and is known by its texts.
      const isThere = cells.has(0) && [...cells].every(([column, text]) => below().get(`${header} ${column}`) === text);
      return cells.size > 0 && !isThere ? { header, heading, cells } : [];
    }),
  );
  return { ...columns, rows };
}

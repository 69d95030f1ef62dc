// The print marks no end of a heading, so it is read as reaching the next. A form, or the act's own grid, knows better.
import { squash } from '../extract/markup/plain.js';
import { axisOf, partsOf } from '../model/codes.js';
import type { Draft } from '../model/entry.js';
import { type FormFinder, type FormTable, isHeading, tablesOf } from '../model/form.js';
import { familyOf, isGroupVariant, variantOf } from '../model/template.js';
import { groupBy } from '../util/group-by.js';
import { preferring } from '../util/runs.js';
import { dropHeading, outlinedLists, runsAt } from './heading-runs.js';

/** The headings over each code of one table, outermost first. */
type Nesting = ReadonlyMap<string, readonly string[]>;

/** A total begins with its heading's first words, and may leave out the rest. */
const HEADING_START = 20;

/** An instruction for cells is headed as their row is. */
function lineOf({ codes: [cell = ''] }: Draft): string {
  const parts = partsOf(cell);
  return parts.find((code) => axisOf(code) === 'R') ?? parts[0] ?? '';
}

const repeats = (heading: string, { label }: Draft): boolean =>
  squash(label).startsWith(squash(heading).slice(0, HEADING_START));

const isOneWord = ({ label }: Draft): boolean => /^\p{Lu}\p{Ll}+$/u.test(label);

/** Those of a template's tables that are for the entry's variant or scope, or else all. */
const forEntry = <Table>(tables: readonly Table[], variantOfTable: (table: Table) => string, entry: Draft) =>
  preferring(tables, (table) =>
    entry.kind === 'axis'
      ? variantOfTable(table) === entry.template
      : isGroupVariant(variantOfTable(table)) === (entry.scope === 'group'),
  );

/** A form moves its keys to the front, so they say nothing of headings. */
const nestingOf = ({ rows, columns }: FormTable): Nesting =>
  new Map([...rows, ...columns].filter(({ key }) => !key).map(({ code, path }) => [code, path.filter(isHeading)]));

/**
 * A workbook's indents have mistakes, so a code stays if any variant's table has it under the heading of the run's
 * start. Needed by 2023/895 S.25.01.22 R0530.
 */
function isNestedWith(first: Draft, draft: Draft, variants: readonly Nesting[], depth: number): boolean {
  return variants.some((table) => {
    const heading = table.get(lineOf(first))?.[depth];
    return heading !== undefined && table.get(lineOf(draft))?.[depth] === heading;
  });
}

const nestingsOfGrids = (entry: Draft, grids: readonly Draft[][]): Nesting[] =>
  forEntry(grids, ([first]) => first?.template ?? '', entry).map(
    (axes) => new Map(axes.map((axis) => [lineOf(axis), axis.parents ?? []])),
  );

/**
 * Whether the table goes on before or after a run, so that its heading is not the table's title. Needed by 2023/895
 * S.25.05.22 R0510.
 */
function isPartOf(table: Nesting, run: readonly Draft[], list: readonly Draft[]): boolean {
  const order = [...table.keys()];
  const placeOf = (draft: Draft | undefined): number => (draft ? order.indexOf(lineOf(draft)) : -1);
  const places = run.map(placeOf).filter((place) => place >= 0);
  const start = list.indexOf(run[0] as Draft);
  const [before, after] = [placeOf(list[start - 1]), placeOf(list[start + run.length])];
  return (before >= 0 && places.every((place) => before < place)) || places.every((place) => after > place);
}

/**
 * Columns show where their heading ends, but one from a line of its own also falls on the columns before it. Needed by
 * 2015/2450 S.22.01.01 C0010.
 */
function columnsBefore(run: readonly Draft[], table: Nesting): Draft[] {
  const start = run.findIndex((draft) => table.get(lineOf(draft))?.length);
  const leading = run.slice(0, Math.max(0, start));
  return leading.some((draft) => table.has(lineOf(draft))) ? leading : [];
}

/** The entries of a run that do not belong under its heading; undefined where the tables do not know the heading. */
function strays(
  run: readonly Draft[],
  depth: number,
  list: readonly Draft[],
  tables: readonly Nesting[],
): Draft[] | undefined {
  const sizes = tables.map((each) => run.filter((draft) => each.has(lineOf(draft))).length);
  const table = tables[sizes.indexOf(Math.max(...sizes))];
  const first = run.find((draft) => table?.has(lineOf(draft)));
  if (!table || !first) return undefined;
  if (first.kind === 'axis' && first.axis === 'column') return depth === 0 ? columnsBefore(run, table) : [];
  const [printed = [], path = []] = [first.parents, table.get(lineOf(first))];
  // Printed levels that the table lacks are the outer ones.
  const level = depth - Math.max(0, printed.length - path.length);
  if (!path[level]) return undefined;
  const last = run.findLastIndex((draft) => table.get(lineOf(draft))?.[level] === path[level]);
  // A code that the table has since lost goes with the one before it.
  const end = run.findIndex((draft, at) => at > last && tables.some((each) => each.has(lineOf(draft))));
  const after = end < 0 ? [] : run.slice(end);
  // Forms set a total apart. It stays if it repeats the heading (2023/895 S.23.01.01 R0760), or would say no more
  // than "total" without it (2015/2450 S.23.03.01 R0200).
  const staying = after.filter((draft, at) => repeats(printed[depth] ?? '', draft) || (at === 0 && isOneWord(draft)));
  if (!staying.includes(after[0] as Draft) && !isPartOf(table, run, list)) return [];
  const sheets = run.slice(0, run.indexOf(first)).filter((draft) => axisOf(lineOf(draft)) === 'Z');
  const stayingLines = new Set(staying.map(lineOf));
  return [...sheets, ...after.filter((draft) => !stayingLines.has(lineOf(draft)))];
}

/**
 * Takes each heading from the entries that it only precedes. Grids come first, since they then speak for instructions.
 * Needed by 2023/895 S.02.01.02 R1000.
 */
export function endHeadings(drafts: readonly Draft[], formsOf?: FormFinder): void {
  const lists = outlinedLists(drafts);
  const grids = lists.filter(([first]) => first?.kind === 'axis');
  const gridsOf = groupBy(grids, ([first]) => familyOf(first?.template ?? ''));
  for (const list of new Set([...grids, ...lists])) {
    const [entry] = list;
    const depths = list.reduce((most, { parents = [] }) => Math.max(most, parents.length), 0);
    if (!entry || depths === 0) continue;
    const tables = tablesOf(formsOf?.(entry.template ?? '')[0]);
    const variants = tables.map(nestingOf);
    const ofForm = forEntry(tables, ({ code }) => variantOf(code) ?? code, entry).map(nestingOf);
    const ofGrids = entry.kind === 'axis' ? [] : nestingsOfGrids(entry, gridsOf.get(entry.template ?? '') ?? []);
    const found = Array.from({ length: depths }, (_, depth) =>
      runsAt(list, depth).flatMap((run) =>
        (strays(run, depth, list, ofForm) ?? strays(run, depth, list, ofGrids) ?? []).filter(
          (draft) => !isNestedWith(run[0] as Draft, draft, variants, depth),
        ),
      ),
    );
    for (let depth = depths - 1; depth >= 0; depth--) for (const draft of found[depth] ?? []) dropHeading(draft, depth);
  }
}

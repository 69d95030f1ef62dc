// What the texts call the rows and columns of a form's table, whether they print a grid or instructions alone.
import { axisOf, partsOf } from '../../model/codes.js';
import { hasFlag } from '../../model/flag-table.js';
import { type FormTable, isHeading, linesOf, tableNumberOf } from '../../model/form.js';
import { groupBy } from '../../util/group-by.js';
import type { CatalogueRecord, RecordOf } from '../types.js';

type Axis = RecordOf<'axis'>;
type Instruction = RecordOf<'instruction'>;

/** A record as the name of one row, column or Z code. */
export type LineName = CatalogueRecord & { line: string };

/** Acts join the name of a row to that of a column with a dash: "Share premium – tier 1". */
const BEFORE_DASH = /(?=\s[–—-]\s)/;
const LEADING_DASH = /^\s[–—-]\s/;

export const textKey = ({ act, lang, scope, template }: CatalogueRecord): string =>
  `${act} ${lang} ${scope} ${template}`;

export function sharedStart([first = [], ...others]: readonly (readonly string[])[]): string[] {
  const end = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return first.slice(0, end < 0 ? undefined : end);
}

/** A text numbers its tables as it prints them. Those that share most codes with the form's come first. */
export function printedTables(axes: readonly Axis[], table: FormTable): Axis[][] {
  const codes = new Set(linesOf(table).map(({ code }) => code));
  const own = axes.filter((axis) => codes.has(axis.codes[0] ?? ''));
  const fit = (each: Axis[]): number => each.length + (each[0]?.table === tableNumberOf(table.code) ? 0.5 : 0);
  return [...groupBy(own, (axis) => axis.table).values()].sort((a, b) => fit(b) - fit(a));
}

function fromGrid(axes: readonly Axis[], table: FormTable): LineName[] {
  const byCode = groupBy(printedTables(axes, table).flat(), (axis) => axis.codes[0] ?? '');
  return [...byCode].flatMap(([line, [axis]]) => (axis ? { ...axis, line } : []));
}

const splitCells = new WeakMap<Instruction, string[][]>();

/** The column and row of each cell. Kept, because every table of every variant asks. */
function cellsOf(record: Instruction): string[][] {
  const cells = splitCells.get(record) ?? record.codes.map(partsOf).filter((cell) => cell.length === 2);
  splitCells.set(record, cells);
  return cells;
}

/** The parts that all the labels have at one end. */
function sharedLabel(records: readonly Instruction[], end: 'start' | 'end'): string {
  const turn = (parts: string[]): string[] => (end === 'start' ? parts : parts.toReversed());
  const shared = sharedStart(records.map(({ label }) => turn(label.split(BEFORE_DASH))));
  return turn(shared).join('').replace(LEADING_DASH, '');
}

/**
 * An instruction names a cell. Its label names the row or column only where the text has nothing else to tell apart
 * along it: the same words stand for several of its cells, or it has just one.
 */
function fromInstructions(instructions: readonly Instruction[], table: FormTable): LineName[] {
  const lines = new Set(linesOf(table).map(({ code }) => code));
  const whole = instructions.flatMap((record) =>
    record.codes.length === 1 && !record.range && lines.has(record.codes[0] ?? '')
      ? { ...record, line: record.codes[0] ?? '' }
      : [],
  );
  const placed = instructions
    .map((record) => ({ record, cells: cellsOf(record) }))
    .filter(({ cells }) => cells.some((cell) => cell.every((code) => lines.has(code))));
  const columnsNamed = new Set(placed.flatMap(({ cells }) => cells.map(([column]) => column)));
  const along = (side: 0 | 1): LineName[] => {
    const within = placed.filter(({ cells }) => new Set(cells.map((cell) => cell[side])).size === 1);
    return [...groupBy(within, ({ cells }) => cells[0]?.[side] ?? '')].flatMap(([line, own]) => {
      const records = own.map(({ record }) => record);
      const label = sharedLabel(records, side === 1 ? 'start' : 'end');
      const isOnlyCell =
        side === 1 && (columnsNamed.size === 1 || table.columns.length - (table.crossedOut[line]?.length ?? 0) === 1);
      const isEnough = isOnlyCell || new Set(own.flatMap(({ cells }) => cells.map(String))).size > 1;
      return records[0] && label && isEnough ? { ...records[0], label, line } : [];
    });
  };
  return [...whole, ...along(1), ...along(0)];
}

/** By code, the names that the records of a template give the lines of a table, those of grids first. */
export function lineNames(records: readonly CatalogueRecord[], table: FormTable): Map<string, LineName[]> {
  const named = records.filter((record) => record.label && !hasFlag(record, 'doubtful-label'));
  const grids = groupBy(
    named.filter((record) => record.kind === 'axis'),
    textKey,
  );
  const sections = groupBy(
    named.filter((record) => record.kind === 'instruction'),
    textKey,
  );
  const names = [
    ...[...grids.values()].flatMap((axes) => fromGrid(axes, table)),
    ...[...sections.values()].flatMap((instructions) => fromInstructions(instructions, table)),
  ];
  return groupBy(names, ({ line }) => line);
}

/** The key of a step on the path of a line. Rows and columns each number their headings from `#1`. */
export const stepKey = (code: string, step: string): string => (isHeading(step) ? axisOf(code) + step : step);

import {
  type FormLine,
  type FormTable,
  hasWordingIds,
  headingsOver,
  type OpenDimension,
  wordingOfLine,
} from '../../model/form.js';
import { meaningBetween } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { ASPECTS, type Aspect, type CellFuture, codeOfCell, type FormCell, linesOfCell, sameCellIn } from './cells.js';

/** A cell with its table. */
export type Placed = [cell: FormCell, table: FormTable];

const FIELDS: Partial<Record<Aspect, (keyof FormCell)[]>> = {
  meaning: [],
  dataPoint: ['metric', 'dimensions'],
  values: ['list'],
  openDimensions: [],
  wording: [],
  heading: [],
};

const pointDiffers = (old: FormCell, now: FormCell): boolean =>
  old.metric !== now.metric ||
  Object.keys(old.dimensions).length !== Object.keys(now.dimensions).length ||
  Object.keys(old.dimensions).some((name) => old.dimensions[name] !== now.dimensions[name]);

/** Whether the table gains or loses an open dimension, or one of its codes stands for another. */
function openDiffer({ open: before = [] }: FormTable, { open: after = [] }: FormTable): boolean {
  const stays = ({ code, dimension }: OpenDimension): boolean =>
    after.some((other) => (dimension && other.dimension ? other.dimension === dimension : other.code === code));
  return before.length !== after.length || !before.every(stays);
}

/** In what two cells with the same codes differ. What forms of format 1 do not know is not said to differ. */
export function aspectsBetween(
  [old, before]: Placed,
  [now, after]: Placed,
  changes: readonly MeaningChange[] = [],
): Aspect[] {
  const isFilled = !old.crossedOut && !now.crossedOut;
  const hasPoints = old.metric && now.metric;
  const [oldLines, lines] = [linesOfCell(before, old), linesOfCell(after, now)];
  const wordsDiffer = (words: (line: FormLine, table: FormTable) => string): boolean =>
    [before, after].every(hasWordingIds) &&
    (oldLines.length !== lines.length ||
      lines.some((line, at) => words(line, after) !== words(oldLines[at] as FormLine, before)));
  const differs: Record<Aspect, unknown> = {
    meaning: isFilled && meaningBetween(changes, [old.table, codeOfCell(old)], old.taxonomy, now.taxonomy),
    dataPoint: hasPoints && pointDiffers(old, now),
    values: isFilled && old.list !== now.list && ((old.list && now.list) || old.type !== now.type),
    openDimensions: hasPoints && openDiffer(before, after),
    type: old.type !== now.type,
    crossedOut: old.crossedOut !== now.crossedOut,
    key: old.key !== now.key,
    wording: wordsDiffer(wordingOfLine),
    heading: wordsDiffer(headingsOver),
    table: old.table !== now.table,
    rowParent: old.rowParent !== now.rowParent,
    entryPoints: old.entryPoints.join() !== now.entryPoints.join(),
  };
  return ASPECTS.filter((aspect) => differs[aspect]);
}

/** What becomes of a cell, given the tables of its variant in its own taxonomy and in the next. */
export function futureAmong(
  cell: FormCell,
  tables: readonly FormTable[],
  taxonomy: string,
  nextTables: readonly FormTable[],
  changes: readonly MeaningChange[] = [],
): CellFuture {
  const has = (table: FormTable): boolean => Boolean(sameCellIn(taxonomy, table, cell));
  const own = tables.find(({ code }) => code === cell.table);
  const home =
    nextTables.find((table) => table.code === cell.table && has(table)) ??
    // Tables of one variant can share codes, so a cell has moved only to a table that did not have them.
    nextTables.find((table) => has(table) && !tables.some((old) => old.code === table.code && has(old)));
  const successor = home && sameCellIn(taxonomy, home, cell);
  if (!own || !home || !successor) return { taxonomy, change: 'removed', aspects: [] };
  const aspects = aspectsBetween([cell, own], [successor, home], changes);
  if (aspects.length === 0) return { taxonomy, change: 'kept', aspects };
  const fields = aspects.flatMap((aspect) => FIELDS[aspect] ?? (aspect as keyof FormCell));
  const to = Object.fromEntries(fields.map((field) => [field, successor[field]]));
  return { taxonomy, change: aspects.includes('table') ? 'moved' : 'changed', aspects, to };
}

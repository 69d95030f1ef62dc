import {
  type FormLine,
  type FormTable,
  isHeading,
  type OpenDimension,
  stepKey,
  wordingOfLine,
} from '../../model/form.js';
import { meaningBetween } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { WORDING_ID } from '../../model/wording-id.js';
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

const headingsOver = ({ code, path }: FormLine, { wordings }: FormTable): string =>
  path.reduce((all, step) => (isHeading(step) ? `${all} ${wordings?.[stepKey(code, step)]}` : all), '');

/** Forms of format 1 have no ids of wordings, and no data points. What is not known is not said to differ. */
function wordsDiffer(both: Placed[], words: (line: FormLine, table: FormTable) => string): boolean {
  if (!both.every(([, { wordings }]) => WORDING_ID.test(wordings?.table ?? ''))) return false;
  const [before, after] = both.map(([cell, table]) =>
    linesOfCell(table, cell).reduce((all, line) => `${all},${words(line, table)}`, ''),
  );
  return before !== after;
}

/** Whether the table gains or loses an open dimension, or one of its codes stands for another. */
function openDiffer({ open: before = [] }: FormTable, { open: after = [] }: FormTable): boolean {
  const stays = ({ code, dimension }: OpenDimension): boolean =>
    after.some((other) => (dimension && other.dimension ? other.dimension === dimension : other.code === code));
  return before.length !== after.length || !before.every(stays);
}

/** In what two cells with the same codes differ. */
export function aspectsBetween(before: Placed, after: Placed, changes: readonly MeaningChange[] = []): Aspect[] {
  const [[old], [now]] = [before, after];
  const isFilled = !old.crossedOut && !now.crossedOut;
  return ASPECTS.filter((aspect) => {
    if (aspect === 'meaning')
      return isFilled && meaningBetween(changes, [old.table, codeOfCell(old)], old.taxonomy, now.taxonomy);
    if (aspect === 'dataPoint') return old.metric && now.metric && pointDiffers(old, now);
    if (aspect === 'values')
      return isFilled && old.list !== now.list && ((old.list && now.list) || old.type !== now.type);
    if (aspect === 'openDimensions') return old.metric && now.metric && openDiffer(before[1], after[1]);
    if (aspect === 'wording') return wordsDiffer([before, after], wordingOfLine);
    if (aspect === 'heading') return wordsDiffer([before, after], headingsOver);
    return old[aspect] !== now[aspect] && String(old[aspect]) !== String(now[aspect]);
  });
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

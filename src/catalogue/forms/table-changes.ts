import { axisOf } from '../../model/codes.js';
import {
  ACROSS,
  codesOnTable,
  type DataPoint,
  type FormLine,
  type FormTable,
  linesOf,
  type OpenDimension,
  parentOf,
} from '../../model/form.js';
import { groupsOf } from '../../util/group-by.js';
import { without } from '../../util/without.js';
import { cellAt, codeOfCell, type FormCell } from './cells.js';
import type { UnfiledChange } from './change-types.js';

const SIDES = { z: 'z', column: 'columns', row: 'rows' } as const;

/** The items of two lists by their codes. */
export function pairByCode<Item extends { code: string }>(
  before: readonly Item[],
  after: readonly Item[],
): { removed: Item[]; added: Item[]; kept: [Item, Item][] } {
  const [old, now] = [before, after].map((items) => new Map(items.map((item) => [item.code, item])));
  return {
    removed: before.filter(({ code }) => !now?.has(code)),
    added: after.filter(({ code }) => !old?.has(code)),
    kept: after.flatMap((item): [Item, Item][] => {
      const earlier = old?.get(item.code);
      return earlier ? [[earlier, item]] : [];
    }),
  };
}

/** Each side of a table with its name as the subject of a change, paired with the same side of its successor. */
export const pairedSides = (
  before: FormTable,
  after: FormTable,
): ({ subject: keyof typeof SIDES } & ReturnType<typeof pairByCode<FormLine>>)[] =>
  (Object.keys(SIDES) as (keyof typeof SIDES)[]).map((subject) => ({
    subject,
    ...pairByCode(before[SIDES[subject]], after[SIDES[subject]]),
  }));

/** A change of one value, if it is one. */
export const valueChange = (
  what: Omit<UnfiledChange, 'from' | 'to'>,
  from: string | null = null,
  to: string | null = null,
): UnfiledChange[] => (from === to ? [] : [{ ...what, from, to }]);

function lineChanges(before: FormTable, after: FormTable, reasonFor: ReasonFor): UnfiledChange[] {
  const place = after.code;
  return pairedSides(before, after).flatMap(({ subject, removed, added, kept }) => [
    ...removed.map(({ code }): UnfiledChange => ({ subject, change: 'removed', place, code })),
    ...added.map(({ code }): UnfiledChange => ({ subject, change: 'added', place, code })),
    ...kept.flatMap(([, { code }]): UnfiledChange[] => {
      const reason = reasonFor(code);
      return reason ? [{ subject, change: 'meaning', place, code, reason }] : [];
    }),
    ...kept.flatMap(([old, now]) => [
      ...valueChange({ subject, change: 'parent', place, code: now.code }, parentOf(old), parentOf(now)),
      ...valueChange({ subject, change: 'key', place, code: now.code }, old.key, now.key),
    ]),
  ]);
}

/** The recorded reason why a line or cell of the table changes its meaning. */
export type ReasonFor = (code: string) => string | undefined;

const partsOfPoint = ({ metric, dimensions = {} }: DataPoint | FormCell): string[] => [
  ...(metric ? [metric] : []),
  ...Object.entries(dimensions).map((pair) => pair.join('=')),
];

/** The metrics and members that only one of two data points has; undefined where they are the same. */
export function pointChange(
  ...both: (DataPoint | FormCell | undefined)[]
): Pick<UnfiledChange, 'from' | 'to'> | undefined {
  const [old = [], now = []] = both.map((point) => partsOfPoint(point ?? {}));
  const [from, to] = [without(old, now), without(now, old)].map((parts) => parts.join(' ') || null);
  return from || to ? { from: from ?? null, to: to ?? null } : undefined;
}

type Pair<Item> = readonly [before: Item, after: Item];

/** What happens to one cell. What comes from its row or its column is told of that. */
function ofCell(
  [before, after]: Pair<FormTable>,
  columns: Pair<FormLine>,
  rows: Pair<FormLine> | undefined,
  reasonFor: ReasonFor,
): UnfiledChange[] {
  const place = after.code;
  const [old, now] = [cellAt('', before, columns[0], rows?.[0]), cellAt('', after, columns[1], rows?.[1])];
  const cell = { subject: 'cell', place, code: codeOfCell(now) } as const;
  if (old.crossedOut !== now.crossedOut) return [{ ...cell, change: now.crossedOut ? 'crossed-out' : 'opened' }];
  if (now.crossedOut || old.key || now.key) return [];
  const column = { subject: 'column', place, code: now.column } as const;
  const row = { subject: 'row', place, code: now.row ?? '' } as const;
  const stating = (fact: 'type' | 'list') => (rows?.some((line) => line[fact]) ? row : column);
  const found = [
    ...valueChange({ ...stating('type'), change: 'type' }, old.type, now.type),
    ...(old.list && now.list ? valueChange({ ...stating('list'), change: 'values' }, old.list, now.list) : []),
  ];
  const reason = reasonFor(cell.code);
  if (reason)
    return reasonFor(column.code) || reasonFor(row.code) ? found : [...found, { ...cell, change: 'meaning', reason }];
  if (!old.metric || !now.metric || !pointChange(old, now)) return found;
  const sources = [
    [{ subject: 'table', place }, [before, after]],
    [column, columns],
    [row, rows ?? []],
  ] as const;
  for (const [what, points] of sources) {
    const differing = pointChange(...points);
    if (differing) found.push({ ...what, change: 'remodelled', ...differing });
  }
  return found;
}

/** Of the cells that both tables have. */
function cellChanges(before: FormTable, after: FormTable, reasonFor: ReasonFor): UnfiledChange[] {
  const rows = after.rows.length > 0 ? pairByCode(before.rows, after.rows).kept : [undefined];
  const columns = pairByCode(before.columns, after.columns).kept;
  const found = rows.flatMap((row) => columns.flatMap((column) => ofCell([before, after], column, row, reasonFor)));
  return groupsOf(found, (change) => JSON.stringify(change)).map(([first]) => first);
}

/** Of the keys, and of columns that repeat. A key that comes or goes with its line is told as that line. */
function openChanges(before: FormTable, after: FormTable): UnfiledChange[] {
  const about = (code: string): Pick<UnfiledChange, 'subject' | 'place' | 'code'> =>
    code === ACROSS
      ? { subject: 'table', place: after.code }
      : { subject: axisOf(code) === 'Z' ? 'z' : 'column', place: after.code, code };
  // Forms of format 1 know no open dimensions.
  if (![before, after].every((table) => [table, ...linesOf(table)].some(({ metric }) => metric))) return [];
  const { removed, added, kept } = pairByCode(before.open ?? [], after.open ?? []);
  const stays = ({ code }: OpenDimension): boolean =>
    code === ACROSS || [before, after].every((table) => codesOnTable(table).has(code));
  const open = (code: string, from?: string, to?: string) =>
    valueChange({ ...about(code), change: 'open-dimension' }, from, to);
  return [
    ...removed.filter(stays).flatMap(({ code, dimension }) => open(code, dimension ?? code)),
    ...added.filter(stays).flatMap(({ code, dimension }) => open(code, undefined, dimension ?? code)),
    ...kept.flatMap(([old, now]) => [
      ...(old.dimension && now.dimension ? open(now.code, old.dimension, now.dimension) : []),
      ...(old.list && now.list ? valueChange({ ...about(now.code), change: 'values' }, old.list, now.list) : []),
    ]),
  ];
}

/** What differs between two versions of one table, wording apart. */
export function tableChanges(
  before: FormTable,
  after: FormTable,
  reasonFor: ReasonFor = () => undefined,
): UnfiledChange[] {
  const [from, to] = [before, after].map(({ entryPoints }) => entryPoints.toSorted().join(' ') || null);
  return [
    ...valueChange({ subject: 'table', change: 'entry-points', place: after.code }, from, to),
    ...lineChanges(before, after, reasonFor),
    ...cellChanges(before, after, reasonFor),
    ...openChanges(before, after),
  ];
}

import { type FormLine, type FormTable, parentOf } from '../../model/form.js';
import { cellAt, codeOfCell } from './cells.js';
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

function lineChanges(before: FormTable, after: FormTable): UnfiledChange[] {
  const place = after.code;
  return pairedSides(before, after).flatMap(({ subject, removed, added, kept }) => [
    ...removed.map(({ code }): UnfiledChange => ({ subject, change: 'removed', place, code })),
    ...added.map(({ code }): UnfiledChange => ({ subject, change: 'added', place, code })),
    ...kept.flatMap(([old, now]) => [
      ...valueChange({ subject, change: 'parent', place, code: now.code }, parentOf(old), parentOf(now)),
      ...valueChange({ subject, change: 'key', place, code: now.code }, old.key, now.key),
    ]),
  ]);
}

/** Of the cells that both have. A new type is told once, for the row or column that states it. */
function cellChanges(before: FormTable, after: FormTable): UnfiledChange[] {
  const place = after.code;
  const rows = after.rows.length > 0 ? pairByCode(before.rows, after.rows).kept : [[undefined, undefined]];
  const columns = pairByCode(before.columns, after.columns).kept;
  const found = new Map<string, UnfiledChange>();
  for (const [oldRow, row] of rows) {
    for (const [oldColumn, column] of columns) {
      const [old, now] = [cellAt('', before, oldColumn, oldRow), cellAt('', after, column, row)];
      if (old.crossedOut !== now.crossedOut) {
        const code = codeOfCell(now);
        found.set(code, { subject: 'cell', change: now.crossedOut ? 'crossed-out' : 'opened', place, code });
      } else if (old.type !== now.type && old.key === now.key && !now.crossedOut) {
        const [subject, { code }] =
          row && (row.type || oldRow?.type) ? (['row', row] as const) : (['column', column] as const);
        found.set(`${code} ${old.type} ${now.type}`, {
          subject,
          change: 'type',
          place,
          code,
          from: old.type,
          to: now.type,
        });
      }
    }
  }
  return [...found.values()];
}

/** What differs between two versions of one table, wording apart. */
export function tableChanges(before: FormTable, after: FormTable): UnfiledChange[] {
  const [from, to] = [before, after].map(({ entryPoints }) => entryPoints.toSorted().join(' ') || null);
  return [
    ...valueChange({ subject: 'table', change: 'entry-points', place: after.code }, from, to),
    ...lineChanges(before, after),
    ...cellChanges(before, after),
  ];
}

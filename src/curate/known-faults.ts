import type { Edition } from '../model/edition.js';
import type { Exception } from '../model/exception.js';
import { groupBy } from '../util/group-by.js';

/** Each exception once for each of its entries. */
export const excusesOf = (exceptions: readonly Exception[]): { rule: string; entry: string; reason: string }[] =>
  exceptions.flatMap(({ rule, entries, reason }) => entries.map((entry) => ({ rule, entry, reason })));

/** The editions with each exception as a flag on its entries, so that readers see it. */
export function withKnownFaults(editions: readonly Edition[], exceptions: readonly Exception[]): Edition[] {
  const faults = groupBy(excusesOf(exceptions), ({ entry }) => entry);
  return editions.map((edition) => ({
    ...edition,
    entries: edition.entries.map((entry) => {
      const flags = faults.get(entry.id)?.map(({ rule, reason }) => ({ type: rule, detail: reason }));
      return flags ? { ...entry, flags: [...(entry.flags ?? []), ...flags] } : entry;
    }),
  }));
}

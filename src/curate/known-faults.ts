import type { Edition } from '../model/edition.js';
import type { Exception } from '../model/exception.js';
import { groupBy } from '../util/group-by.js';

/** The editions with each exception as a flag on its entries, so that readers see it. */
export function withKnownFaults(editions: readonly Edition[], exceptions: readonly Exception[]): Edition[] {
  const excused = exceptions.flatMap(({ rule, entries, reason }) =>
    entries.map((id) => ({ id, flag: { type: rule, detail: reason } })),
  );
  const faults = groupBy(excused, ({ id }) => id);
  return editions.map((edition) => ({
    ...edition,
    entries: edition.entries.map((entry) => {
      const flags = faults.get(entry.id)?.map(({ flag }) => flag);
      return flags ? { ...entry, flags: [...(entry.flags ?? []), ...flags] } : entry;
    }),
  }));
}

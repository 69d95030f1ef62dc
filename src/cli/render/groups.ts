import { groupBy } from '../../util/group-by.js';

/** The groups alone, in the order of their first members. None is empty. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  return [...groupBy(items, keyOf).values()] as [T, ...T[]][];
}

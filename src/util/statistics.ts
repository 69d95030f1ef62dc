import { groupsOf } from './group-by.js';

/** The first of the items whose key is the commonest. */
export const commonest = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item | undefined =>
  groupsOf(items, keyOf).sort((a, b) => b.length - a.length)[0]?.[0];

/** The value that this share of the values lies below. */
export const quantile = (values: readonly number[], share: number): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

/** Neighbours with the same key. Unlike groups, runs need no table, which counts with a million rows. */
export function* runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => number) {
  for (let [start, end] = [0, 1]; start < items.length; end++) {
    if (end < items.length && keyOf(items[end] as Item) === keyOf(items[start] as Item)) continue;
    yield items.slice(start, end) as [Item, ...Item[]];
    start = end;
  }
}

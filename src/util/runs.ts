// Lists in stretches.

export type Run<Item> = [Item, ...Item[]];

/** A list cut into runs: each item goes on with the run before it, whose `last` item it follows, or begins the next. */
export function runsOf<Item>(
  items: Iterable<Item>,
  goesOn: (item: Item, last: Item, run: Run<Item>) => unknown,
): Run<Item>[] {
  const runs: Run<Item>[] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && goesOn(item, run.at(-1) as Item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The stretch from each item that begins one up to the next. What stands before the first is left out. */
export function cutBefore<Item>(items: readonly Item[], begins: (item: Item, index: number) => unknown): Run<Item>[] {
  const starts = items.flatMap((item, index) => (begins(item, index) ? index : []));
  return starts.map((start, at) => items.slice(start, starts[at + 1]) as Run<Item>);
}

/** The items that a list begins with, as far as they fit. */
export function leading<Item>(items: readonly Item[], fits: (item: Item) => unknown): Item[] {
  const end = items.findIndex((item) => !fits(item));
  return items.slice(0, end < 0 ? undefined : end);
}

/** The items that fit, or all where none does. */
export function preferring<List extends readonly unknown[]>(
  items: List,
  fits: (item: List[number]) => unknown,
): List | List[number][] {
  const fitting = items.filter(fits);
  return fitting.length > 0 ? fitting : items;
}

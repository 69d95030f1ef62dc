export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

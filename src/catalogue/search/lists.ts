/** Many lists of small numbers in two flat arrays: quick to build, and no work for the garbage collector. */
export class Lists {
  /** List `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
  constructor(
    readonly starts: Int32Array,
    readonly items: Int32Array,
  ) {}

  get count(): number {
    return this.starts.length - 1;
  }

  start(list: number): number {
    return this.starts[list] ?? 0;
  }

  size(list: number): number {
    return this.start(list + 1) - this.start(list);
  }

  at(list: number): Int32Array {
    return this.items.subarray(this.start(list), this.start(list + 1));
  }

  /** The same lists with each item replaced by its entry in a table; negative entries are dropped. */
  through(table: Int32Array): Lists {
    const starts = new Int32Array(this.starts.length);
    const items = new Int32Array(this.items.length);
    let length = 0;
    for (let list = 0; list < this.count; list++) {
      for (let at = this.start(list), end = this.start(list + 1); at < end; at++) {
        const item = table[this.items[at] ?? 0] ?? -1;
        if (item >= 0) items[length++] = item;
      }
      starts[list + 1] = length;
    }
    return new Lists(starts, items.subarray(0, length));
  }

  /** For each item below `range`, the lists that hold it, in rising order and once for each time they do. */
  inverted(range: number): Lists {
    const starts = new Int32Array(range + 1);
    for (const item of this.items) starts[item + 1] = (starts[item + 1] ?? 0) + 1;
    for (let item = 0; item < range; item++) starts[item + 1] = (starts[item + 1] ?? 0) + (starts[item] ?? 0);
    const next = starts.slice();
    const items = new Int32Array(this.items.length);
    for (let list = 0; list < this.count; list++) {
      for (let at = this.start(list), end = this.start(list + 1); at < end; at++) {
        const item = this.items[at] ?? 0;
        const slot = next[item] ?? 0;
        items[slot] = list;
        next[item] = slot + 1;
      }
    }
    return new Lists(starts, items);
  }
}

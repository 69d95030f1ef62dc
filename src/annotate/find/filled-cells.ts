import { firstIndex } from '../../util/first-index.js';

/** A `period` is a year or a date, which a heading may be too. */
export type CellKind = (typeof KINDS)[number];

const KINDS = ['text', 'period', 'amount'] as const;
/** More than a row can have within the limit on cells. */
const COLUMNS = 2 ** 23;
const NEAR = 16;
const LONGEST_FIGURE = 40;
const FIGURE = /^[\s(+\-−€$£]*\d[\d\s.,']*(?:e[+-]?\d+)?[\s)%€-]*$/i;
const PERIOD = /^\s*(?:(?:19|20)\d\d|\d\d?\.\d\d?\.\d{4})\s*$/;

export function kindOf(text: string): CellKind {
  if (text.length > LONGEST_FIGURE || !FIGURE.test(text)) return 'text';
  return PERIOD.test(text) ? 'period' : 'amount';
}

const keyOf = (row: number, column: number): number => (row * COLUMNS + column) * KINDS.length;
const kindIn = (key: number): CellKind => KINDS[key % KINDS.length] ?? 'text';

/** Which cells of a table are filled, and with what kind of thing. One number a cell, so that millions fit. */
export class FilledCells {
  readonly #keys: number[] = [];
  #isSorted = true;
  /** Where the last search ended. Rows are mostly asked for in their order. */
  #near = 0;

  add(row: number, column: number, kind: CellKind): void {
    const key = keyOf(row, column) + KINDS.indexOf(kind);
    this.#isSorted &&= key > (this.#keys.at(-1) ?? -1);
    this.#keys.push(key);
  }

  kindAt(row: number, column: number): CellKind | undefined {
    const key = this.#keys[this.#indexFrom(row, column)];
    return key !== undefined && key < keyOf(row, column + 1) ? kindIn(key) : undefined;
  }

  countIn(row: number): number {
    const first = this.#indexFrom(row, 0);
    return this.#indexFrom(row + 1, 0) - first;
  }

  inRow(row: number): { column: number; kind: CellKind }[] {
    const keys = this.#keys.slice(this.#indexFrom(row, 0), this.#indexFrom(row + 1, 0));
    return keys.map((key) => ({ column: Math.floor(key / KINDS.length) % COLUMNS, kind: kindIn(key) }));
  }

  hasAmount(row: number): boolean {
    return this.inRow(row).some(({ kind }) => kind === 'amount');
  }

  /** The next row that is not empty. */
  rowAfter(row: number): number | undefined {
    const key = this.#keys[this.#indexFrom(row + 1, 0)];
    return key && Math.floor(key / KINDS.length / COLUMNS);
  }

  /** The rows that are not empty, from the one after `row` on. */
  *rows(row = -1, most = Infinity): Generator<number> {
    for (let next = this.rowAfter(row), left = most; next !== undefined && left-- > 0; next = this.rowAfter(next)) {
      yield next;
    }
  }

  #indexFrom(row: number, column: number): number {
    if (!this.#isSorted) this.#keys.sort((a, b) => a - b);
    this.#isSorted = true;
    const wanted = keyOf(row, column);
    const keys = this.#keys;
    let at = this.#near;
    for (const end = at + NEAR; at < end && (keys[at] ?? Infinity) < wanted; ) at++;
    const isFound = (keys[at] ?? Infinity) >= wanted && (at === 0 || (keys[at - 1] ?? 0) < wanted);
    this.#near = isFound ? at : firstIndex(keys.length, (each) => (keys[each] ?? 0) >= wanted);
    return this.#near;
  }
}

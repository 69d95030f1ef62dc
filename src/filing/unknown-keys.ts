// The workbooks do not name the dimension of every key. A filing shows it where some fact fits one table alone.
import type { FormTable } from '../model/form.js';
import { distinct } from '../util/distinct.js';
import { weakMemo } from '../util/memo.js';
import { type Match, type Matcher, type OpenValue, unknownKeys } from './match.js';

/** Tables of one template that have the same keys, such as its variants, have the same dimensions for them. */
const keysOf = weakMemo(
  ({ code, open = [] }: FormTable) => `${code.split('.').slice(1, 3)} ${open.map((key) => key.code)}`,
);

type Shown = Map<string, OpenValue>;

const joined = (shown: Shown | undefined, { unnamed }: Match): Shown =>
  new Map([...unnamed.map((value) => [value[0], value] as const), ...(shown ?? [])]);

export class UnknownKeys {
  readonly #shown = new Map<string, Shown>();

  /** @param choices For each kind of fact, the cells that it could stand in. */
  constructor(
    private readonly matcher: Matcher,
    choices: Match[][],
    isDeclared: (match: Match) => boolean,
  ) {
    let open = choices
      .filter((matches) => matches.every(({ unnamed }) => unnamed.length > 0))
      .map((matches) => (matches.some(isDeclared) ? matches.filter(isDeclared) : matches));
    // What one round shows of a table rules it out for other facts in the next.
    for (let before = Infinity; open.length < before; ) {
      before = open.length;
      const possible = open.map((matches) => matches.filter((match) => this.#hasRoom(match)));
      open = possible.filter(([first, ...others]) => {
        if (!first || others.some(({ table }) => keysOf(table) !== keysOf(first.table))) return first;
        this.#shown.set(keysOf(first.table), joined(this.#shown.get(keysOf(first.table)), first));
        return false;
      });
    }
  }

  /** False too where the filing has more dimensions for a table than that has keys, since any could be the stray one. */
  confirms(match: Match): boolean {
    const { table, unnamed } = match;
    return (
      unnamed.length === 0 ||
      (unnamed.every(([dimension]) => this.#shown.get(keysOf(table))?.has(dimension)) && this.#hasRoom(match))
    );
  }

  /** The code of each open dimension. One that several keys could take is left out. */
  readonly codesOf = weakMemo((table: FormTable) => {
    const shown = [...(this.#shown.get(keysOf(table))?.values() ?? [])];
    const pairings = this.matcher.pairings(shown, unknownKeys(table));
    const codes = new Map(table.open?.map(({ dimension, code }) => [dimension, code]));
    for (const [at, [dimension]] of shown.entries()) {
      const [code, other] = distinct(pairings.map((keys) => keys[at]?.code));
      if (code && !other) codes.set(dimension, code);
    }
    return codes;
  });

  #hasRoom(match: Match): boolean {
    const values = [...joined(this.#shown.get(keysOf(match.table)), match).values()];
    return this.matcher.pairings(values, unknownKeys(match.table)).length > 0;
  }
}

// The workbooks do not name the dimension of every key. A filing shows it where some fact fits one table alone.
import type { FormTable } from '../model/form.js';
import { distinct } from '../util/distinct.js';
import { weakMemo } from '../util/memo.js';
import { type Match, type Matcher, type OpenValue, unknownKeys } from './match.js';

/** Tables of one template that have the same keys, such as its variants, have the same dimensions for them. */
const keysOf = weakMemo(
  ({ code, open = [] }: FormTable) => `${code.split('.').slice(1, 3)} ${open.map((key) => key.code)}`,
);

/** `choices` has, for each kind of fact, the cells that it could stand in. */
export function learnKeys(matcher: Matcher, choices: Match[][], isDeclared: (match: Match) => boolean) {
  /** A value of each dimension that the filing has shown for some keys. */
  const shown = new Map<string, OpenValue[]>();
  const shownFor = (table: FormTable): OpenValue[] => shown.get(keysOf(table)) ?? [];
  const joined = ({ table, unnamed }: Match): OpenValue[] => [
    ...new Map([...unnamed, ...shownFor(table)].map((value) => [value[0], value])).values(),
  ];
  const hasRoom = (match: Match): boolean => matcher.pairings(joined(match), unknownKeys(match.table)).length > 0;

  let open = choices
    .filter((matches) => matches.every(({ unnamed }) => unnamed.length > 0))
    .map((matches) => (matches.some(isDeclared) ? matches.filter(isDeclared) : matches));
  // What one round shows of a table rules it out for other facts in the next.
  for (let before = Infinity; open.length < before; ) {
    before = open.length;
    const possible = open.map((matches) => matches.filter(hasRoom));
    open = possible.filter(([first, ...others]) => {
      if (!first || others.some(({ table }) => keysOf(table) !== keysOf(first.table))) return first;
      shown.set(keysOf(first.table), joined(first));
      return false;
    });
  }

  /** False too where the filing has more dimensions for a table than that has keys, since any could be the stray one. */
  const confirms = (match: Match): boolean =>
    match.unnamed.every(([dimension]) => shownFor(match.table).some(([other]) => other === dimension)) &&
    (match.unnamed.length === 0 || hasRoom(match));

  /** The code of each open dimension. One that several keys could take is left out. */
  const codesOf = weakMemo((table: FormTable) => {
    const pairings = matcher.pairings(shownFor(table), unknownKeys(table));
    const codes = new Map(table.open?.map(({ dimension, code }) => [dimension, code]));
    for (const [at, [dimension]] of shownFor(table).entries()) {
      const [code, other] = distinct(pairings.map((keys) => keys[at]?.code));
      if (code && !other) codes.set(dimension, code);
    }
    return codes;
  });
  return { confirms, codesOf };
}

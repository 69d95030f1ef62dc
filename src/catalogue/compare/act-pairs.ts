import type { Scope } from '../../model/entry.js';
import { everyTwo } from '../../util/pairs.js';

interface ActText {
  act: string;
  scope: Scope | null;
  /** Orders acts from older to newer. */
  adopted: string;
  /** An amending act states only what it changes, so nothing can be said to be missing from it. */
  whole: boolean;
}

/** The texts between which a difference is a change: two whole acts in one scope, as indexes, the earlier act first. */
export const pairsOfActs = (texts: readonly ActText[]): [number, number][] =>
  everyTwo([...texts.entries()]).flatMap(([[first, a], [second, b]]): [number, number][] => {
    const alike = a.scope === b.scope || !a.scope || !b.scope;
    if (a.act === b.act || !alike || !a.whole || !b.whole) return [];
    return [a.adopted < b.adopted ? [first, second] : [second, first]];
  });

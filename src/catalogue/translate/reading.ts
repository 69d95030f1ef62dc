import type { Original } from './data.js';
import type { Find } from './finder.js';
import { type Tongue, wordingsOf } from './tongue.js';

/** Where one language has some typed words. */
export interface Reading {
  tongue: Tongue;
  finds: Map<string, Find>;
  /** Of the best find; above 1 where a label is those very words. */
  fit: number;
}

export function read(tongue: Tongue, typed: string): Reading {
  const finds = tongue.finder.find(typed);
  let best = 0;
  for (const { fit, match } of finds.values()) best = Math.max(best, fit + (match === 'exact' ? 1 : 0));
  return { tongue, finds, fit: best };
}

export const holdersOf = ({ tongue, finds }: Reading): Original[] =>
  tongue.data.originals.filter((original) => wordingsOf(original).some((text) => finds.has(text)));

/** The label that the typed words are a misspelling or another form of. */
export const nearestLabel = ({ finds }: Reading): string | undefined =>
  [...finds.values()].filter(({ match }) => match === 'similar').sort((a, b) => b.fit - a.fit)[0]?.text;

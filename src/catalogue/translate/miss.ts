import { firstOf } from '../../util/english.js';
import { nameOf } from '../citation.js';
import type { Occurrences } from './corpus.js';
import { placeOfOriginal } from './data.js';
import type { Translation } from './types.js';

const NAMED_PLACES = 5;

type Miss = NonNullable<Translation['miss']>;

/** Why there is no equivalent, with the first few places at which the term stands in its own language. */
export function missOf(reason: Miss['reason'], message: string, occurrences?: Occurrences): Miss {
  const found = occurrences?.corpus.holding(occurrences.finds) ?? [];
  const places = new Map(found.map((original) => [nameOf(original), original]));
  const names = firstOf([...places.keys()], NAMED_PLACES, '; ');
  const named = [...places.values()].slice(0, NAMED_PLACES).map(placeOfOriginal);
  return { reason, message: places.size > 0 ? `${message} It stands at ${names}.` : message, places: named };
}

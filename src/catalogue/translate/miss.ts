import { nameOf } from '../citation.js';
import type { Occurrences } from './corpus.js';
import { placeOfOriginal } from './data.js';
import type { Translation } from './types.js';

const NAMED_PLACES = 5;

type Miss = NonNullable<Translation['miss']>;

/** Why there is no equivalent, with the first few places at which the term stands in its own language. */
export function missOf(reason: Miss['reason'], message: string, occurrences?: Occurrences): Miss {
  const found = occurrences?.corpus.holding(occurrences.finds) ?? [];
  const places = [...new Map(found.map((original) => [nameOf(original), original]))];
  const named = places.slice(0, NAMED_PLACES);
  const more = places.length > named.length ? ` and ${places.length - named.length} more` : '';
  const where = named.length > 0 ? ` It stands at ${named.map(([name]) => name).join('; ')}${more}.` : '';
  return { reason, message: message + where, places: named.map(([, original]) => placeOfOriginal(original)) };
}

import { nameOf } from '../citation.js';
import type { Place } from '../search/types.js';
import type { CatalogueRecord } from '../types.js';

/** What a place is called. One without template or number, such as a point on a guideline, is known by its id. */
export const nameOfPlace = (place: Place): string => nameOf(place as CatalogueRecord) || place.id;

import type { EntryOf } from './entry.js';

/** One amending point in the history of an entry, whatever the number of languages that it is at hand in. */
export interface Change extends Pick<EntryOf<'amendment'>, 'action' | 'part' | 'extent'> {
  /** The amending act. */
  act: string;
  annex?: string;
  point?: string;
  /** The languages in which the point, and so its new wording, is at hand. */
  languages: string[];
  /** The id of the point in each of those languages. */
  ids: string[];
  renumberedTo?: string;
  /** The whole of it in English. */
  detail: string;
}

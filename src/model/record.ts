import type { Change } from './change.js';
import type { Entry, Kind, Option, Source } from './entry.js';

type Served<T> = T extends unknown
  ? Omit<T, 'options' | 'source'> & {
      /** The words of `markdown`, a paragraph a line. */
      text: string;
      options: Option[];
      /** The amending points that change the entry, where there are any. */
      history?: Change[];
      /** With the EUR-Lex address of the act in the record's language, where it has one. */
      source: Source & { url?: string };
    }
  : never;

/** The one shape of an entry in the library, `--json`, the API and the export. */
export type CatalogueRecord = Served<Entry>;
export type RecordOf<K extends Kind> = Extract<CatalogueRecord, { kind: K }>;

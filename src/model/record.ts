import type { Change } from './change.js';
import type { Entry, Kind, Option, Source } from './entry.js';

/** `changed`: the code now means something else. `absent`: the taxonomy does not have it. */
export const IN_TAXONOMY = ['same', 'changed', 'absent'] as const;
export type InTaxonomy = (typeof IN_TAXONOMY)[number];

type Served<T> = T extends unknown
  ? Omit<T, 'options' | 'source'> & {
      /** The words of `markdown`, a paragraph a line. */
      text: string;
      options: Option[];
      /** The amending points that change the entry, where there are any. */
      history?: Change[];
      /** By taxonomy, what has become of an instruction's or grid label's codes. Left out where nobody has checked. */
      inTaxonomy?: Record<string, InTaxonomy>;
      /** By taxonomy, why the verdict is `changed`: model-written English. */
      taxonomyReasons?: Record<string, string>;
      /** With the EUR-Lex address of the act in the record's language, where it has one. */
      source: Source & { url?: string };
    }
  : never;

/** The one shape of an entry in the library, `--json`, the API and the export. */
export type CatalogueRecord = Served<Entry>;
export type RecordOf<K extends Kind> = Extract<CatalogueRecord, { kind: K }>;

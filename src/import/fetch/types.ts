import type { ImportOptions, ImportResult } from '../types.js';

export interface FetchOptions extends Pick<ImportOptions, 'labels' | 'dryRun' | 'force' | 'onProgress'> {
  /** The languages of an act, as `['de', 'it']` or `'de,it'`. */
  lang?: string | readonly string[] | undefined;
  /** The acts in force in the five languages, and both workbooks. What arrives is kept if another part fails. */
  all?: boolean | undefined;
  /**
   * Left out, the text with its corrigenda where one is known and served, and else the original. `true` insists on the
   * first, and `false` takes the second.
   */
  corrected?: boolean | undefined;
  /** Read the downloads that the folder keeps, without the network. */
  offline?: boolean | undefined;
  /** A mirror, in place of the publisher's scheme and host. */
  baseUrl?: string | undefined;
  /** Seconds for which the server may stay silent; 120 unless given. */
  timeout?: number | undefined;
  /** Further attempts after a failure that may pass; 2 unless given. */
  retries?: number | undefined;
  /** Told, before the download, of a licence that downloading accepts. */
  onLicence?: ((notice: string) => void) | undefined;
}

export interface FetchedImport extends ImportResult {
  /** The file in which the download is kept. */
  download: string;
}

export interface FetchResult {
  /** One for each language. */
  imports: FetchedImport[];
  /** What concerns them all. */
  warnings: string[];
  /** With `all`: why each part that did not arrive failed. */
  failures?: string[];
}

/** How a publisher is to be asked. It borrows no type from the download, which would make users install Node's types. */
export interface Connection {
  /** Without a last slash. */
  baseUrl: string;
  timeout: number;
  retries: number;
  onProgress: (step: string) => void;
}

/** One file that can be fetched: an act in one language, or a workbook. */
export interface Publication {
  /** What `qrt fetch` takes for it: a CELEX number, or `eiopa-` and a version. */
  key: string;
  lang: string;
  extension: string;
  celex?: string;
  /** The publisher's scheme and host. */
  origin: string;
  licence?: string;
  /** How to get the file with a browser. */
  byHand: string;
  /** What to take where this is not served. */
  fallback?: Publication;
  download(connection: Connection): Promise<Uint8Array>;
}

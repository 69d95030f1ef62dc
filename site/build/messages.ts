import type { OpenOptions } from '../../src/open/open.js';
import type { SiteOptions } from '../index.js';
import type { MadeFile } from '../write.js';

export type BuildOptions = OpenOptions & SiteOptions;

export interface Orders {
  options: BuildOptions;
  /** One thread lists the site and makes what needs the translation memories. */
  makesDownloads: boolean;
  /** The number of the next batch that no thread has taken. */
  nextBatch: Int32Array;
}

export type Report =
  | { type: 'paths'; paths: string[] }
  | { type: 'file'; file: MadeFile }
  | { type: 'refused'; code: string; message: string };

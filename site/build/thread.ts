// One of the threads that make a site's files. build.ts starts them and writes what they send.
import { parentPort, workerData } from 'node:worker_threads';
import { QrtError } from '../../src/model/error.js';
import { familyOf } from '../../src/model/template.js';
import { type OpenOptions, openCatalogue } from '../../src/open/open.js';
import { groupBy } from '../../src/util/group-by.js';
import { createSite, type Site, type SiteOptions } from '../index.js';
import type { MadeFile } from './folder.js';

export interface Orders {
  options: OpenOptions & SiteOptions;
  /** One thread lists the site and makes what needs the translation memories. */
  makesDownloads: boolean;
  /** The number of the next batch that no thread has taken. */
  nextBatch: Int32Array;
}

export type Report =
  | { type: 'paths'; paths: string[] }
  | { type: 'file'; file: MadeFile }
  | { type: 'refused'; code: string; message: string };

const WITH_DOWNLOADS = /^(?:downloads|glossary)[./]/;
const TEMPLATE = /[A-Z]+\.\d\d\.\d\d/;

const report = (message: Report): void => parentPort?.postMessage(message);

/** A template's files share their rendered texts, so one thread makes them all. So do the other pages of an act. */
function batchOf(path: string): string {
  const template = TEMPLATE.exec(path)?.[0];
  return template ? familyOf(template) : path.split('/', 2).join('/');
}

async function make(site: Site, paths: string[]): Promise<void> {
  for (const path of paths) report({ type: 'file', file: [path, (await site.get(path))?.body ?? ''] });
}

async function work({ options, makesDownloads, nextBatch }: Orders): Promise<void> {
  const site = createSite(await openCatalogue(options), options);
  const paths = site.paths((folder) => makesDownloads || folder !== 'downloads/');
  if (makesDownloads) {
    report({ type: 'paths', paths });
    await make(
      site,
      paths.filter((path) => WITH_DOWNLOADS.test(path)),
    );
  }
  const shared = paths.filter((path) => !WITH_DOWNLOADS.test(path));
  const batches = [...groupBy(shared, batchOf).values()];
  const take = (): string[] | undefined => batches[Atomics.add(nextBatch, 0, 1)];
  for (let batch = take(); batch; batch = take()) await make(site, batch);
}

try {
  await work(workerData);
} catch (error) {
  // An error loses its class on the way to another thread.
  if (!(error instanceof QrtError)) throw error;
  report({ type: 'refused', code: error.code, message: error.message });
}

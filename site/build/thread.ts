// One of the threads that make a site's files. build.ts starts them and writes what they send.
import { parentPort, workerData } from 'node:worker_threads';
import { QrtError } from '../../src/model/error.js';
import { type OpenOptions, openCatalogue } from '../../src/open/open.js';
import { createSite, type SiteOptions } from '../index.js';

export interface Orders {
  options: OpenOptions & SiteOptions;
  /** One thread lists the site, and makes what needs the translation memories or the bundles. */
  makesDownloads: boolean;
  /** How many of the other files have been taken by either thread. */
  taken: Int32Array;
}

const WITH_DOWNLOADS = /^(?:downloads|bundles|glossary)[./]/;

const emit = (event: 'paths' | 'file' | 'refused', ...values: unknown[]): void =>
  parentPort?.postMessage([event, ...values]);

async function work({ options, makesDownloads, taken }: Orders): Promise<void> {
  const site = createSite(await openCatalogue(options), options);
  const make = async (path: string) => emit('file', path, Buffer.from((await site.get(path))?.body ?? ''));
  const paths = site.paths((folder) => makesDownloads || !WITH_DOWNLOADS.test(folder));
  const shared = paths.filter((path) => !WITH_DOWNLOADS.test(path));
  if (makesDownloads) {
    emit('paths', paths);
    for (const path of paths.filter((each) => WITH_DOWNLOADS.test(each))) await make(path);
  }
  // The list starts with what needs names, as the bundles do, and ends with what needs set texts. Since the threads
  // work from its two ends until they meet, little is worked out by both.
  for (const path of makesDownloads ? shared : shared.reverse()) {
    if (Atomics.add(taken, 0, 1) < shared.length) await make(path);
  }
}

try {
  await work(workerData);
} catch (error) {
  // An error loses its class on the way to another thread.
  if (!(error instanceof QrtError)) throw error;
  emit('refused', error.code, error.message);
}

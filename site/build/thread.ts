// One of the threads that make a site's files. build.ts starts them and writes what they send.
import { parentPort, workerData } from 'node:worker_threads';
import { QrtError } from '../../src/model/error.js';
import { familyOf } from '../../src/model/template.js';
import { openCatalogue } from '../../src/open/open.js';
import { groupBy } from '../../src/util/group-by.js';
import { createSite, type Site } from '../index.js';
import type { Orders, Report } from './messages.js';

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
  const paths = makesDownloads ? site.paths() : site.paths('downloads/');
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

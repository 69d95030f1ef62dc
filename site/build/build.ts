import { EventEmitter, on, once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { QrtError } from '../../src/model/error.js';
import { openCatalogue } from '../../src/open/open.js';
import { packagePath } from '../../src/platform/package-root.js';
import { report } from '../../src/platform/progress.js';
import { checkFolder, type MadeFile, writeFiles } from './folder.js';
import type { Orders } from './thread.js';
import { checkZip, isZipName, writeZip } from './zip.js';

/** Pages are short-lived trees. With this much room most are gone before the collector would copy them. */
const YOUNG_GENERATION_MB = 192;

function startThread(workerData: Orders, events: EventEmitter): Worker {
  const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
  return new Worker(packagePath('dist', 'site', 'build', 'thread.js'), { workerData, resourceLimits })
    .on('error', (error) => events.emit('error', error))
    .on('message', ([event, ...values]) => events.emit(event, ...values));
}

async function* first(count: number, files: AsyncIterator<unknown>): AsyncIterable<MadeFile> {
  for (let done = 0; done < count; done++) {
    report('Writing the site', done / count);
    yield (await files.next()).value;
  }
}

/** Makes a site on two threads and writes it to a folder or a zip. The downloads are half of the work, so more threads would wait for them. */
export async function buildSite(given: Orders['options'], out: string) {
  const options = { ...given, pagesOnly: isZipName(out) };
  // A user's folder is checked and compiled once, here; the threads find the result.
  const catalogue = await openCatalogue(options);
  if (isZipName(out)) checkZip(out);
  else await checkFolder(out, async () => (await import('../index.js')).createSite(catalogue, options));
  // Or both threads would derive the search data.
  await openCatalogue({ ...options, compileAhead: true });
  report('Planning the site');
  // The first fault ends the build, and the other thread's need not be heard.
  const events = new EventEmitter().on('error', () => undefined);
  events.on('refused', (code, message) => events.emit('error', new QrtError(code, message)));
  const files = on(events, 'file');
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const threads = [true, false].map((makesDownloads) => startThread({ options, makesDownloads, taken }, events));
  try {
    const [paths] = await once(events, 'paths');
    const made = first(paths.length, files);
    const bytes = await (isZipName(out) ? writeZip(out, made) : writeFiles(out, paths, made));
    return { pages: paths.filter((path: string) => path.endsWith('.html')).length, files: paths.length, bytes };
  } finally {
    report();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

import { Worker } from 'node:worker_threads';
import { QrtError } from '../../model/error.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { packagePath } from '../../platform/package-root.js';
import type { PrintedPage } from './page.js';
import type { Message } from './worker.js';

const MEGABYTE = 1_000_000;
const WATCH_MS = 200;

export const damagedPdf = (name: string, detail: string): QrtError =>
  new QrtError('damaged-pdf', `${name}: This PDF is damaged or cut off (${detail}). Download it again.`);

const lockedPdf = (name: string): QrtError =>
  new QrtError('locked-pdf', `${name}: This PDF is locked with a password. Open it, and save a copy without one.`);

/** The pages of a PDF, from pdf.js. It is given the bytes alone, so it has no address to fetch from. */
export async function loadPages(bytes: Uint8Array, name: string): Promise<PrintedPage[]> {
  const memory = process.memoryUsage.rss();
  const worker = new Worker(packagePath('dist', 'src', 'read', 'pdf', 'worker.js'), {
    workerData: new Uint8Array(bytes),
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  let watch: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const pages: PrintedPage[] = [];
      let [count, waited] = [0, 0];
      const place = (): string => `${name}, page ${pages.length + 1}`;
      // A small file can unpack to gigabytes, in buffers that no limit on a thread's heap covers.
      watch = setInterval(() => {
        waited += WATCH_MS;
        if (waited > LIMITS.pageSeconds * 1000) reject(beyondLimit('pageSeconds', place()));
        if (process.memoryUsage.rss() - memory > LIMITS.pdfMegabytes * MEGABYTE) {
          reject(beyondLimit('pdfMegabytes', place()));
        }
      }, WATCH_MS);
      worker.on('message', (message: Message) => {
        waited = 0;
        if ('failure' in message) {
          const isLocked = message.failure === 'PasswordException';
          return reject(isLocked ? lockedPdf(name) : damagedPdf(name, message.detail.replace(/\.$/, '')));
        }
        if ('count' in message) count = message.count;
        else if (message.page.spans.length + message.page.rules.length <= LIMITS.pageMarks) pages.push(message.page);
        else return reject(beyondLimit('pageMarks', place()));
        if (count > LIMITS.pages) reject(beyondLimit('pages', name));
        else if (pages.length >= count) resolve(pages);
      });
      // Before the first message it is pdf.js that failed to load, through no fault of the file.
      worker.on('error', (error: Error) => reject(count > 0 ? damagedPdf(name, error.message) : error));
      worker.on('exit', () => reject(damagedPdf(name, `it ends at page ${pages.length + 1}`)));
    });
  } finally {
    clearInterval(watch);
    await worker.terminate();
  }
}

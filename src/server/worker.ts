// A thread of the pool: it answers requests for the API and the site. No path is ever looked up on disk.
import { setFlagsFromString } from 'node:v8';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { SiteFile } from '../../site/index.js';
import { Catalogue } from '../catalogue/catalogue.js';
import { parseCompiled } from '../formats/compiled-file.js';
import { shippedCatalogue } from '../open/open.js';
import { lazy } from '../util/memo.js';
import { problemOf } from './problem.js';
import type { Answer } from './reply.js';

export interface Task {
  address: string;
  /** That of a POST. */
  body: string | undefined;
  /** The shipped files never change, so a thread reads them itself and spares the main one the memory. */
  isShipped: boolean;
  /** Where it asks for a compiled file. */
  files: MessagePort;
  /** Set to 1 once the file is there. */
  fileSent: Int32Array;
}

export type FileReply = { text?: string; fault?: string };

// Left to itself, V8 lets a heap grow to four times what it holds. The flag holds for every thread, and costs time, so
// a server that only looks up goes without.
setFlagsFromString('--heap-growing-percent=15');

let task: Task;

/** A catalogue reads without waiting, so the thread stands still until the file has come. */
function compiledFile(path: string): unknown {
  const { files, fileSent } = task;
  Atomics.store(fileSent, 0, 0);
  files.postMessage(path);
  while (Atomics.load(fileSent, 0) === 0) Atomics.wait(fileSent, 0, 0);
  const { text, fault }: FileReply = receiveMessageOnPort(files)?.message ?? { fault: `${path} did not come.` };
  if (fault) throw new Error(fault);
  return text === undefined ? undefined : parseCompiled(Buffer.from(text));
}

const catalogue = lazy(() => (task.isShipped ? shippedCatalogue() : new Catalogue(compiledFile)));
const api = lazy(async () => (await import('./api.js')).createApi(catalogue()));
const site = lazy(async () => (await import('../../site/index.js')).createSite(catalogue()));

const fileAnswer = ({ type, body }: SiteFile, status: number): Answer => ({
  status,
  headers: { 'content-type': type },
  // A copy, since a small Buffer shares its memory, all of which would go to the main thread.
  body: typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(body),
});

async function page(address: string): Promise<Answer> {
  const [path, pages] = [decodeURIComponent(address.slice(1)), await site()];
  const file = await pages.get(path);
  if (file) return fileAnswer(file, 200);
  if (path.endsWith('/') || !(await pages.get(`${path}/`))) return fileAnswer(pages.notFound(), 404);
  // Relative, so that it holds behind a proxy that serves the site under a path of its own.
  return { status: 301, headers: { location: `.${address.slice(address.lastIndexOf('/'))}/` }, body: new Uint8Array() };
}

async function route({ address, body }: Task): Promise<Answer> {
  const response = await (await api()).request(address, body === undefined ? {} : { method: 'POST', body });
  const bytes = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: Object.fromEntries(response.headers), body: bytes };
}

export default function answer(given: Task): Promise<Answer> {
  task = given;
  return (task.address.startsWith('/api/') ? route(task) : page(task.address)).catch(problemOf);
}

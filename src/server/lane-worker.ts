// The thread of a lane: it answers GET requests for the API and the site. No path is ever looked up on disk.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Site, SiteFile } from '../../site/index.js';
import { Catalogue } from '../catalogue/catalogue.js';
import { parseCompiled } from '../formats/compiled-file.js';
import type { createApi } from './api.js';
import { problemOf } from './problem.js';
import { type Answer, answerOf } from './reply.js';

export interface LaneData {
  /** Where it asks for a compiled file. */
  files: MessagePort;
  /** Set to 1 once the file is there. */
  fileSent: Int32Array;
}

export type FileReply = { text?: string; fault?: string };
export type LaneReply = { address: string; answer: Answer };

const { files, fileSent }: LaneData = workerData;

/** A catalogue reads without waiting, so the thread stands still until the file has come. */
function compiledFile(path: string): unknown {
  Atomics.store(fileSent, 0, 0);
  files.postMessage(path);
  while (Atomics.load(fileSent, 0) === 0) Atomics.wait(fileSent, 0, 0);
  const { text, fault }: FileReply = receiveMessageOnPort(files)?.message ?? { fault: `${path} did not come.` };
  if (fault) throw new Error(fault);
  return text === undefined ? undefined : parseCompiled(Buffer.from(text));
}

const catalogue = new Catalogue(compiledFile);
let api: Promise<ReturnType<typeof createApi>> | undefined;
let site: Promise<Site> | undefined;

const fileResponse = ({ type, body }: SiteFile, status: number): Response =>
  new Response(body as BodyInit, { status, headers: { 'content-type': type } });

async function page(address: string): Promise<Response> {
  site ??= import('../../site/index.js').then(({ createSite }) => createSite(catalogue));
  const path = decodeURIComponent(address.slice(1));
  const file = await (await site).get(path);
  if (file) return fileResponse(file, 200);
  const isFolder = !path.endsWith('/') && (await (await site).get(`${path}/`));
  if (!isFolder) return fileResponse((await site).notFound(), 404);
  // Relative, so that it holds behind a proxy that serves the site under a path of its own.
  return new Response(null, { status: 301, headers: { location: `.${address.slice(address.lastIndexOf('/'))}/` } });
}

async function respond(address: string): Promise<Response> {
  if (!address.startsWith('/api/')) return page(address);
  api ??= import('./api.js').then(({ createApi }) => createApi(catalogue));
  return (await api).request(`http://localhost${address}`);
}

parentPort?.on('message', async (address: string) => {
  const answer = await answerOf(await respond(address).catch(problemOf));
  parentPort?.postMessage({ address, answer } satisfies LaneReply, [answer.body.buffer as ArrayBuffer]);
});

// A worker's side of its page. The other is worker-client.ts.
import { type Endpoint, expose, wrap } from 'comlink';
import { type Ask, openOnDemand } from '../../src/catalogue/on-demand/open.js';
import { compiledPayload, unpackCompiled } from '../../src/formats/compiled-payload.js';
import { once } from './tasks.js';

export type TaskTable = Record<string, (...input: never[]) => unknown>;

/** What a worker may ask of its page. From disk only the page can load a file. */
export interface Page {
  loadPayload(name: string): Promise<string>;
  showProgress(step: string, percent: number): void;
}

const page = wrap<Page>(self as unknown as Endpoint);
export const serve = (tasks: TaskTable): void => expose(tasks);

let lastShown: string | undefined;

/** Tells the page of each step and each whole percent. */
export function showProgress(step: string, share: number): void {
  const percent = Math.floor(100 * share);
  if (step + percent !== lastShown) void page.showProgress(step, percent);
  lastShown = step + percent;
}

export const loadJson = once((name) => page.loadPayload(name).then(unpackCompiled)) as <Data>(
  name: string,
) => Promise<Data>;

const open = once(() => openOnDemand((path) => loadJson(compiledPayload(path))));

/** Puts a question to the site's catalogue. */
export const ask: Ask = async (question) => (await open())(question);

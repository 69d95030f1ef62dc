// A worker's side of its page. The other is worker-client.ts.
import { type Endpoint, expose, wrap } from 'comlink';
import { type Ask, openOnDemand } from '../../src/catalogue/on-demand/open.js';
import { compiledPayload, unpackCompiled } from '../../src/formats/compiled-payload.js';

export type TaskTable = Record<string, (...input: never[]) => unknown>;

/** What a worker may ask of its page. From disk only the page can load a file. */
export interface Page {
  loadPayload(name: string): Promise<string>;
  tell(news: unknown): void;
}

export const page = wrap<Page>(self as unknown as Endpoint);
export const serve = (tasks: TaskTable): void => expose(tasks);

const loadFile = async (path: string): Promise<unknown> =>
  unpackCompiled(await page.loadPayload(compiledPayload(path)));

let opened: Promise<Ask> | undefined;

/** Puts a question to the site's catalogue. */
export const ask: Ask = async (question) => {
  opened ??= openOnDemand(loadFile).catch((error: Error) => {
    opened = undefined;
    throw error;
  });
  return (await opened)(question);
};

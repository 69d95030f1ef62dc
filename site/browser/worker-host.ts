// A worker's side of its page. The other is worker-client.ts.
import { type Ask, openOnDemand } from '../../src/catalogue/on-demand/open.js';
import { compiledPayload, unpackCompiled } from '../../src/formats/compiled-payload.js';

export type TaskTable = Record<string, (...input: never[]) => unknown>;

export type ToWorker =
  | { type: 'call'; id: number; task: string; input: unknown[] }
  | { type: 'payload'; name: string; content: string | undefined };

export type FromWorker =
  | { type: 'done'; id: number; result: unknown }
  | { type: 'failed'; id: number; error: string }
  | { type: 'wanted'; name: string }
  | { type: 'news'; news: unknown };

export const tellPage = (message: FromWorker): void => self.postMessage(message);

const wanted = new Map<string, (content: string | undefined) => void>();

/** From disk only the page can load a file, so the worker asks it to. */
async function loadFile(path: string): Promise<unknown> {
  const name = compiledPayload(path);
  const content = await new Promise<string | undefined>((resolve) => {
    wanted.set(name, resolve);
    tellPage({ type: 'wanted', name });
  });
  wanted.delete(name);
  if (content === undefined) throw new Error(`Cannot load ${name}`);
  return unpackCompiled(content);
}

let opened: Promise<Ask> | undefined;

/** Puts a question to the site's catalogue. */
export const ask: Ask = async (question) => {
  opened ??= openOnDemand(loadFile).catch((error: Error) => {
    opened = undefined;
    throw error;
  });
  return (await opened)(question);
};

export function serve(tasks: TaskTable): void {
  self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
    if (data.type === 'payload') return wanted.get(data.name)?.(data.content);
    try {
      tellPage({ type: 'done', id: data.id, result: await tasks[data.task]?.(...(data.input as never[])) });
    } catch (error) {
      tellPage({ type: 'failed', id: data.id, error: String(error) });
    }
  };
}

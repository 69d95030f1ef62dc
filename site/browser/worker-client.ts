// The page's side of a worker. The other is worker-host.ts.
import { loadPayload } from './load.js';
import type { FromWorker, TaskTable, ToWorker } from './worker-host.js';

interface Call {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** A worker that starts when it is first needed, and again after it failed or was stopped. */
export class WorkerClient<Tasks extends TaskTable, News = never> {
  readonly #payload: string;
  readonly #listeners: { onNews?(news: News): void; onStop?(): void };
  readonly #calls = new Map<number, Call>();
  #worker: Promise<Worker> | undefined;
  #lastId = 0;

  constructor(payload: string, listeners: { onNews?(news: News): void; onStop?(): void }) {
    this.#payload = payload;
    this.#listeners = listeners;
  }

  start(): Promise<Worker> {
    this.#worker ??= loadPayload(this.#payload).then(
      (script) => this.#startFrom(script),
      (error: Error) => {
        this.stop();
        throw error;
      },
    );
    return this.#worker;
  }

  run<Task extends keyof Tasks & string>(
    task: Task,
    ...input: Parameters<Tasks[Task]>
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { resolve, reject });
      this.start().then((worker) => worker.postMessage({ type: 'call', id, task, input } satisfies ToWorker), reject);
    });
  }

  get isBusy(): boolean {
    return this.#calls.size > 0;
  }

  /** Whatever is running fails. */
  stop(): void {
    this.#worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.#worker = undefined;
    for (const { reject } of this.#calls.values()) reject(new Error(`The script "${this.#payload}" has stopped.`));
    this.#calls.clear();
    this.#listeners.onStop?.();
  }

  #startFrom(script: string): Worker {
    // A page opened from disk may start a worker from a blob, but not from a file.
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#receive(worker, data);
    worker.onerror = () => this.stop();
    return worker;
  }

  async #receive(worker: Worker, message: FromWorker): Promise<void> {
    if (message.type === 'news') this.#listeners.onNews?.(message.news as News);
    else if (message.type === 'wanted') {
      const content = await loadPayload(message.name).catch(() => undefined);
      worker.postMessage({ type: 'payload', name: message.name, content } satisfies ToWorker);
    } else {
      const call = this.#calls.get(message.id);
      this.#calls.delete(message.id);
      if (message.type === 'failed') call?.reject(new Error(message.error));
      else call?.resolve(message.result);
    }
  }
}

// The page's side of a worker. The other is worker-host.ts.
import { expose, wrap } from 'comlink';
import { loadPayload } from './load.js';
import type { Page, TaskTable } from './worker-host.js';

type Calls = Record<string, (...input: unknown[]) => Promise<never>>;

/** A worker that starts when it is first needed, and again after it failed or was stopped. */
export class WorkerClient<Tasks extends TaskTable> {
  /** How to make each running call fail: a worker that has ended answers none. */
  readonly #running = new Set<(error: Error) => void>();
  #started: Promise<{ worker: Worker; calls: Calls }> | undefined;

  constructor(
    private readonly payload: string,
    private readonly showProgress: Page['showProgress'] = () => {},
  ) {}

  async #start(): Promise<{ worker: Worker; calls: Calls }> {
    const script = await loadPayload(this.payload);
    // A page opened from disk may start a worker from a blob, but not from a file.
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    worker.onerror = () => this.stop();
    expose({ loadPayload, showProgress: this.showProgress } satisfies Page, worker);
    return { worker, calls: wrap(worker) as unknown as Calls };
  }

  run<Task extends keyof Tasks & string>(
    task: Task,
    ...input: Parameters<Tasks[Task]>
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    return new Promise((resolve, reject) => {
      this.#running.add(reject);
      this.#started ??= this.#start();
      this.#started.catch(() => this.stop());
      const call = this.#started.then(({ calls }) => calls[task]?.(...input) as Promise<never>);
      call.finally(() => this.#running.delete(reject)).then(resolve, reject);
    });
  }

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  /** Whatever is running fails. */
  stop(): void {
    this.#started?.then(({ worker }) => worker.terminate()).catch(() => undefined);
    this.#started = undefined;
    for (const reject of this.#running) reject(new Error(`The script "${this.payload}" has stopped.`));
    this.#running.clear();
  }
}

import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import type { Catalogue } from '../catalogue/catalogue.js';
import { serializeCompiled } from '../formats/compiled-file.js';
import { QrtError } from '../model/error.js';
import { shippedCatalogue } from '../open/open.js';
import { packagePath } from '../platform/package-root.js';
import { LIMITS } from './limits.js';
import type { Answer } from './reply.js';
import type { FileReply, Task } from './worker.js';

/** A thread that holds more than this is replaced once it has answered. Search with translation needs 85 of 100 MB. */
const heapLimit = (texts: number): number => (40 + 10 * texts) * 2 ** 20;
/** These can take seconds. They are made one at a time, so that a thread is always left for the rest. */
const LONG = /^\/(?:downloads|bundles\/|glossary|coverage|api\/v1\/coverage)/;

/** The threads that answer what can be slow. They start when needed, and end after ten idle minutes. */
export class Pool {
  readonly #catalogue: Catalogue;
  readonly #threads: Tinypool;
  readonly #waiting = new Map<string, Promise<Answer>>();
  #lastLong: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
    this.#threads = new Tinypool({
      filename: pathToFileURL(packagePath('dist', 'src', 'server', 'worker.js')).href,
      minThreads: 0,
      maxThreads: 2,
      idleTimeout: 10 * 60_000,
      maxMemoryLimitBeforeRecycle: heapLimit(catalogue.acts().flatMap(({ languages }) => languages).length),
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
      execArgv: [],
    });
  }

  /** A GET or, with a body, a POST. Those who ask the same at the same time share the work. */
  ask(address: string, body?: string): Promise<Answer> {
    const key = JSON.stringify([address, body]);
    const known = this.#waiting.get(key);
    if (known) return known;
    if (this.#waiting.size >= LIMITS.waitingRequests) {
      throw new QrtError('busy', 'Too many requests are waiting. Try again in a moment.');
    }
    const run = (): Promise<Answer> => this.#run(address, body).finally(() => this.#waiting.delete(key));
    const answer = LONG.test(address) ? this.#lastLong.then(run, run) : run();
    if (LONG.test(address)) this.#lastLong = answer;
    this.#waiting.set(key, answer);
    return answer;
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#threads.destroy();
  }

  /** A thread gets its data from this one, so that all answers come from one catalogue, even during an import. */
  async #run(address: string, body: string | undefined): Promise<Answer> {
    if (this.#closed) throw new QrtError('busy', 'The server is stopping.');
    const { port1: files, port2 } = new MessageChannel();
    const fileSent = new Int32Array(new SharedArrayBuffer(4));
    files.on('message', (path: string) => {
      files.postMessage(this.#file(path));
      Atomics.store(fileSent, 0, 1);
      Atomics.notify(fileSent, 0);
    });
    const task: Task = { address, body, isShipped: this.#catalogue === shippedCatalogue(), files: port2, fileSent };
    return this.#threads.run(task, { transferList: [port2] as never }).finally(() => files.close());
  }

  #file(path: string): FileReply {
    try {
      const file = this.#catalogue.compiled(path);
      return file === undefined ? {} : { text: serializeCompiled(file) };
    } catch (error) {
      return { fault: (error as Error).message };
    }
  }
}

import { MessageChannel, Worker } from 'node:worker_threads';
import { serializeCompiled } from '../formats/compiled-file.js';
import { QrtError } from '../model/error.js';
import type { ShardSource } from '../model/shard-format.js';
import { packagePath } from '../platform/package-root.js';
import type { FileReply, LaneData, LaneReply } from './lane-worker.js';
import { LIMITS } from './limits.js';
import type { Answer } from './reply.js';

/** After so long without a request, a thread gives its memory back. */
const IDLE_MS = 10 * 60_000;

interface Waiting {
  answer: Promise<Answer>;
  resolve(answer: Answer): void;
  reject(cause: unknown): void;
}

function fileReply(source: ShardSource, path: string): FileReply {
  try {
    const file = source(path);
    return file === undefined ? {} : { text: serializeCompiled(file) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

/**
 * A thread for one sort of slow request, started by the first. It gets its data from the main thread, so that all
 * answers come from one catalogue even if an import changes the folder meanwhile.
 */
export class Lane {
  readonly #source: ShardSource;
  readonly #waiting = new Map<string, Waiting>();
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;

  constructor(source: ShardSource) {
    this.#source = source;
  }

  /** Those who ask for the same address at the same time share the work. */
  ask(address: string): Promise<Answer> {
    const known = this.#waiting.get(address);
    if (known) return known.answer;
    if (this.#waiting.size >= LIMITS.waitingRequests) {
      throw new QrtError('busy', 'Too many requests are waiting. Try again in a moment.');
    }
    const waiting = {} as Waiting;
    waiting.answer = new Promise((resolve, reject) => Object.assign(waiting, { resolve, reject }));
    this.#waiting.set(address, waiting);
    clearTimeout(this.#idle);
    this.#worker ??= this.#start();
    this.#worker.postMessage(address);
    return waiting.answer;
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#idle);
    await worker?.terminate();
  }

  #start(): Worker {
    const { port1: files, port2 } = new MessageChannel();
    const fileSent = new Int32Array(new SharedArrayBuffer(4));
    files.on('message', (path: string) => {
      files.postMessage(fileReply(this.#source, path));
      Atomics.store(fileSent, 0, 1);
      Atomics.notify(fileSent, 0);
    });
    const workerData: LaneData = { files: port2, fileSent };
    const script = packagePath('dist', 'src', 'server', 'lane-worker.js');
    return new Worker(script, { workerData, transferList: [port2], execArgv: [] })
      .on('message', ({ address, answer }: LaneReply) => {
        this.#waiting.get(address)?.resolve(answer);
        this.#waiting.delete(address);
        if (this.#waiting.size === 0) this.#idle = setTimeout(() => this.close(), IDLE_MS).unref();
      })
      .on('error', (error) => {
        this.#worker = undefined;
        for (const { reject } of this.#waiting.values()) reject(error);
        this.#waiting.clear();
      });
  }
}

import type { Reply } from './reply.js';

const HEADERS_SIZE = 1024;

/** Replies by URL within a fixed number of bytes. The catalogue does not change while a server runs. */
export class ReplyCache {
  // Two generations: what is asked for again moves to the newer one, and the older is dropped whole.
  #newer = new Map<string, Reply>();
  #older = new Map<string, Reply>();
  #newerBytes = 0;
  readonly #generationBytes: number;

  constructor(bytes: number) {
    this.#generationBytes = bytes / 2;
  }

  get(url: string): Reply | undefined {
    const recent = this.#newer.get(url);
    if (recent) return recent;
    const old = this.#older.get(url);
    if (old) this.set(url, old);
    return old;
  }

  set(url: string, reply: Reply): void {
    const bytes = url.length + reply.plain.body.length + HEADERS_SIZE;
    if (bytes > this.#generationBytes) return;
    if (this.#newerBytes + bytes > this.#generationBytes) {
      this.#older = this.#newer;
      this.#newer = new Map();
      this.#newerBytes = 0;
    }
    this.#newer.set(url, reply);
    this.#newerBytes += bytes;
  }
}

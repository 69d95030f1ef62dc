import { setTimeout } from 'node:timers/promises';
import { openCatalogue } from '../src/index.js';
import { LIMITS } from '../src/server/limits.js';
import { start } from './http/start.js';
import type { Measurement } from './measure.js';

const SLOW = [
  'downloads/qrt-atlas-glossary.xlsx',
  'downloads/qrt-atlas-glossary.xlsx?2',
  'api/v1/coverage',
  'coverage.html',
];
const BATCHES = 8;

/** The references of a batch that is as large as the limits allow. */
async function largestBatch(): Promise<string[]> {
  const ref = 'S.02.01 R0010-R0050';
  const { matches, cells } = (await openCatalogue()).lookup(ref);
  const most = Math.min(LIMITS.batchReferences, LIMITS.batchMatches / matches.length, LIMITS.batchCells / cells.length);
  return Array(Math.floor(most)).fill(ref);
}

async function bytesOf(url: string, init?: RequestInit): Promise<number> {
  const { ok, status, body } = await fetch(url, init);
  if (!ok) throw new Error(`${url} answered ${status}.`);
  let bytes = 0;
  for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) bytes += chunk.length;
  return bytes;
}

/** The longest wait for /health, and the most memory, while a fresh server does some heavy work. */
async function under(
  name: (bytes: number) => string,
  work: (base: string) => Promise<number>[],
): Promise<Measurement[]> {
  const server = await start();
  try {
    const base = `http://127.0.0.1:${server.port}/`;
    await bytesOf(`${base}api/v1/health`);
    const idle = (await server.usage()).megabytes;
    let [done, wait, memory] = [false, 0, 0];
    const working = Promise.allSettled(work(base)).finally(() => {
      done = true;
    });
    while (!done) {
      const asked = performance.now();
      await bytesOf(`${base}api/v1/health`);
      wait = Math.max(wait, performance.now() - asked);
      memory = Math.max(memory, (await server.usage()).megabytes);
      await setTimeout(20);
    }
    const sizes = (await working).map((result) => {
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    });
    const during = name(Math.max(...sizes));
    return [
      {
        work: `Longest wait for /health during ${during}`,
        value: wait,
        unit: 'ms',
        target: 'under 500 ms',
        met: wait < 500,
      },
      { work: 'Server memory meanwhile', value: memory, unit: 'MB', peer: { name: 'idle', value: idle } },
    ];
  } finally {
    server.stop();
  }
}

export async function run(): Promise<Measurement[]> {
  const batch = { method: 'POST', body: JSON.stringify({ refs: await largestBatch() }) };
  return [
    ...(await under(
      () => 'the slowest download, page and route at once',
      (base) => SLOW.map((path) => bytesOf(base + path)),
    )),
    ...(await under(
      (bytes) => `${BATCHES} batches of ${Math.round(bytes / 1e6)} MB`,
      (base) => Array.from({ length: BATCHES }, () => bytesOf(`${base}api/v1/lookup`, batch)),
    )),
  ];
}

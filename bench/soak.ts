// Mixed load on loopback, from clients of which some leave at random. QRT_SOAK_SECONDS shortens its ten minutes.
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { createSite } from '../site/index.js';
import { openCatalogue } from '../src/index.js';
import { start } from './http/start.js';
import type { Measurement } from './measure.js';

const SECONDS = Number(process.env.QRT_SOAK_SECONDS ?? 600);
const CLIENTS = 8;
const LEAVING_SHARE = 0.2;
/** The clients pause while the server has used more than this share of a core. */
const CORE_SHARE = 0.4;
const MOST_MEGABYTES = 500;

type Question = [path: string, body?: object];

let seed = 1;
function random(): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
const anyOf = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)] as Item;

/** Each sort of question, as many times as it is to be likely. */
async function questions(): Promise<(() => Question)[]> {
  const catalogue = await openCatalogue();
  const records = catalogue.records({ kind: 'instruction' }).filter(({ template, codes }) => template && codes[0]);
  const files = createSite(catalogue).paths();
  const downloads = files.filter((path) => path.startsWith('downloads/'));
  const ref = (): string => (({ template, codes }) => `${template} ${codes[0]}`)(anyOf(records));
  const refs = (count: number): string[] => Array.from({ length: count }, ref);
  const words = (): string => anyOf(records).label.slice(0, 40) || 'SCR';
  const api = (route: string, query: Record<string, string>): Question => [
    `/api/v1/${route}?${new URLSearchParams(query)}`,
  ];
  const sorts: [number, () => Question][] = [
    [50, () => api('lookup', { ref: ref() })],
    [12, () => api('search', { q: words() })],
    [4, () => api('translate', { q: words() })],
    [4, () => api('compare', { ref: ref() })],
    [3, () => api(`templates/${anyOf(records).template}`, {})],
    [1, () => api(anyOf(['coverage', 'changes', 'obligations']), {})],
    [5, () => ['/api/v1/lookup', { refs: refs(200) }]],
    [5, () => ['/api/v1/explain', { text: refs(10).join(' + '), lang: anyOf(catalogue.languages()) }]],
    [15, () => [`/${anyOf(files)}`]],
    [1, () => [`/${anyOf(downloads)}`]],
  ];
  return sorts.flatMap(([times, make]) => Array(times).fill(make));
}

/** Gives the fault, if there is one. A body is sent in chunks. */
function ask(port: number, [path, body]: Question, leaves: boolean): Promise<string | undefined> {
  return new Promise((resolve) => {
    const headers = { 'accept-encoding': anyOf(['gzip', 'identity']) };
    const signal = AbortSignal.timeout(leaves ? Math.floor(random() * 30) : 120_000);
    const fail = (error: Error): void => resolve(leaves && signal.aborted ? undefined : `${path}: ${error.message}`);
    const method = body ? 'POST' : 'GET';
    const sent = request({ host: '127.0.0.1', port, path, method, headers, signal, agent: false }, (response) => {
      const fault = response.statusCode === 200 ? undefined : `${path}: status ${response.statusCode}`;
      response
        .on('error', fail)
        .on('end', () => resolve(fault))
        .resume();
    }).on('error', fail);
    if (body) sent.write(JSON.stringify(body));
    sent.end();
  });
}

export async function run(): Promise<Measurement[]> {
  // Started first, because on Linux a process inherits its parent's peak of memory.
  const server = await start();
  try {
    const sorts = await questions();
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    const counts = { asked: 0, left: 0, faults: 0 };
    async function client(): Promise<void> {
      while (elapsed() < SECONDS) {
        await setTimeout(random() * 100);
        if ((await server.usage()).processorSeconds > CORE_SHARE * elapsed()) continue;
        const leaves = random() < LEAVING_SHARE;
        const fault = await ask(server.port, anyOf(sorts)(), leaves);
        if (fault) console.error(fault);
        counts.asked++;
        counts.left += Number(leaves);
        counts.faults += Number(Boolean(fault));
      }
    }
    await Promise.all(Array.from({ length: CLIENTS }, client));
    const [errors, { peakMegabytes: peak }] = [counts.faults + server.log.length, await server.usage()];
    const work = `${SECONDS} s of mixed load: ${counts.asked} requests, ${counts.left} from clients that leave`;
    return [
      { work, value: errors, unit: 'errors', target: 'none', met: errors === 0 },
      {
        work: 'Peak memory meanwhile',
        value: peak,
        unit: 'MB',
        target: `under ${MOST_MEGABYTES} MB`,
        met: peak < MOST_MEGABYTES,
      },
    ];
  } finally {
    server.stop();
  }
}

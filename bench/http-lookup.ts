import { hash } from 'node:crypto';
import { openCatalogue } from '../src/index.js';
import { load } from './http/load.js';
import { type ServerProcess, start } from './http/start.js';
import { type Measurement, median } from './measure.js';

const CONNECTIONS = 50;
const ROUNDS = 5;
const REPEATED_URLS = 1000;

/** Each cell that an instruction names, asked in every way that finds it: no two are the same question. */
async function distinctPaths(): Promise<string[]> {
  const paths = (await openCatalogue())
    .records({ kind: 'instruction' })
    .flatMap(({ template, codes, lang, act, scope }) =>
      codes.flatMap((cell) =>
        ['', `&act=${act}`, `&scope=${scope ?? ''}`, `&act=${act}&scope=${scope ?? ''}`].map(
          (narrowing) => `/api/v1/lookup?ref=${template}+${cell}&lang=${lang}${narrowing}`,
        ),
      ),
    );
  // In the order of their hashes, which is mixed and the same in every run.
  const byHash = new Map(paths.filter((path) => !path.includes('=null+')).map((path) => [hash('sha1', path), path]));
  return [...byHash.keys()].sort().map((key) => byHash.get(key) ?? '');
}

/** Processor time for a look-up, which a busy machine changes less than it does the rate. */
async function microseconds(server: ServerProcess, nextPath: () => string, requests: number): Promise<number> {
  const before = await server.usage();
  const { answered, errors } = await load(server.port, nextPath, requests, CONNECTIONS);
  if (errors > 0) throw new Error(`${errors} look-ups failed.`);
  return (1e6 * ((await server.usage()).processorSeconds - before.processorSeconds)) / answered;
}

/** Our server beside that of the release: a built checkout of commit 9ba6778, named in QRT_RELEASE. */
export async function run(): Promise<Measurement[]> {
  const paths = await distinctPaths();
  const { QRT_RELEASE } = process.env;
  const servers = [await start(), ...(QRT_RELEASE ? [await start(QRT_RELEASE)] : [])];
  async function measure(work: string, different: number, requests: number): Promise<Measurement> {
    const sides = servers.map((server) => ({ server, asked: 0, times: [] as number[] }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of sides)
        side.times.push(await microseconds(side.server, () => paths[side.asked++ % different] ?? '', requests));
    }
    const [value = Number.NaN, peer] = sides.map(({ times }) => median(times));
    const beside = peer && { peer: { name: 'the release', value: peer }, target: 'no slower', met: value <= peer };
    return { work, value, unit: 'µs', ...beside };
  }
  try {
    return [
      await measure('HTTP look-up, every URL new', paths.length, 1000),
      await measure(`HTTP look-up, ${REPEATED_URLS} URLs in turn`, REPEATED_URLS, 8000),
    ];
  } finally {
    for (const server of servers) server.stop();
  }
}

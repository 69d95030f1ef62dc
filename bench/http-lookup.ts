import { hash } from 'node:crypto';
import { openCatalogue } from '../src/index.js';
import { answerPlainLookup } from '../src/server/plain-lookup.js';
import { load } from './http/load.js';
import { type ServerProcess, start } from './http/start.js';
import { type Measurement, median } from './measure.js';

const CONNECTIONS = 50;
const ROUNDS = 5;
const ROUND_SECONDS = 1.5;
const REPEATED_URLS = 1000;
/** The bare server holds so many of the bodies, and sends them in turn. */
const BODIES = 5000;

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
  const mixed = (path: string): string => hash('sha1', path);
  return [...new Set(paths)]
    .filter((path) => !path.includes('=null+'))
    .map((path) => [mixed(path), path])
    .sort()
    .map(([, path = '']) => path);
}

async function compare(ours: ServerProcess, bare: ServerProcess, paths: readonly string[]): Promise<Measurement[]> {
  let [repeats, unseen, errors] = [0, BODIES, 0];
  const repeated = (): string => paths[repeats++ % REPEATED_URLS] ?? '';
  // On a machine fast enough to use them all up, a parameter that the route ignores keeps them new.
  const fresh = (): string => `${paths[unseen++ % paths.length]}${unseen > paths.length ? `&n=${unseen}` : ''}`;
  async function rate({ port }: ServerProcess, nextPath: () => string): Promise<number> {
    const result = await load(port, nextPath, ROUND_SECONDS, CONNECTIONS);
    errors += result.errors;
    return result.perSecond;
  }

  const rates: Record<'fresh' | 'repeated' | 'bare', number[]> = { fresh: [], repeated: [], bare: [] };
  for (let round = 0; round < ROUNDS; round++) {
    rates.fresh.push(await rate(ours, fresh));
    rates.bare.push(await rate(bare, repeated));
    rates.repeated.push(await rate(ours, repeated));
  }
  const peer = { name: 'bare node:http', value: median(rates.bare) };
  const line = (work: string, value: number, least: number): Measurement => ({
    work,
    value,
    unit: 'requests/s',
    peer,
    target: `at least ${least} of the peer`,
    met: value >= least * peer.value,
  });
  return [
    line(`HTTP look-up, ${CONNECTIONS} connections, every URL new`, median(rates.fresh), 0.35),
    line(`HTTP look-up, ${REPEATED_URLS} URLs in turn`, median(rates.repeated), 0.5),
    { work: 'HTTP errors in those rounds', value: errors, unit: 'errors', target: 'none', met: errors === 0 },
    { work: 'Server memory after them', value: await ours.megabytes(), unit: 'MB' },
  ];
}

/** Our server beside a bare one that sends the same bodies from memory. */
export async function run(): Promise<Measurement[]> {
  const paths = await distinctPaths();
  const catalogue = await openCatalogue();
  const bodies = paths
    .slice(0, BODIES)
    .map((path) => Buffer.from(answerPlainLookup(catalogue, path)?.body ?? []).toString());
  const [ours, bare] = [await start(), await start(bodies)];
  try {
    return await compare(ours, bare, paths);
  } finally {
    ours.stop();
    bare.stop();
  }
}

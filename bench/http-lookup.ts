import { fork } from 'node:child_process';
import { once } from 'node:events';
import { openCatalogue } from '../src/index.js';
import { load } from './http/load.js';
import { type Measurement, median } from './measure.js';

const CONNECTIONS = 50;
const CELLS = 1000;
const ROUNDS = 5;
const ROUND_SECONDS = 2;
const SOAK_SECONDS = 60;
const SOAK_STEPS = 12;

interface ServerProcess {
  port: number;
  megabytes(): Promise<number>;
  stop(): void;
}

async function start(bodies?: [string, string][]): Promise<ServerProcess> {
  const child = fork(new URL('./http/server-process.js', import.meta.url));
  const ask = async (message: object): Promise<number> => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  return { port: await ask({ bodies }), megabytes: () => ask({}), stop: () => child.kill() };
}

/** Look-ups of cells spread evenly over all instructions, each in its own language. */
async function samplePaths(): Promise<string[]> {
  const rows = (await openCatalogue())
    .records({ kind: 'instruction' })
    .filter(({ template, codes }) => template && codes[0]);
  const step = Math.ceil(rows.length / CELLS);
  return rows
    .filter((_, index) => index % step === 0)
    .map(({ template, codes, lang }) => `/api/v1/lookup?ref=${template}+${codes[0]}&lang=${lang}`);
}

async function compare(ours: ServerProcess, bare: ServerProcess, paths: readonly string[]): Promise<Measurement[]> {
  let sent = 0;
  const repeated = (): string => paths[sent++ % paths.length] ?? '';
  // A parameter that the route ignores makes each URL new, so that no reply comes from the server's cache.
  const fresh = (): string => `${repeated()}&n=${sent}`;
  let errors = 0;
  async function rate({ port }: ServerProcess, nextPath: () => string, seconds: number): Promise<number> {
    const result = await load(port, nextPath, seconds, CONNECTIONS);
    errors += result.errors;
    return result.perSecond;
  }

  const rounds: [number, number][] = [];
  while (rounds.length < ROUNDS)
    rounds.push([await rate(ours, repeated, ROUND_SECONDS), await rate(bare, repeated, ROUND_SECONDS)]);
  const value = median(rounds.map((round) => round[0]));
  const peer = { name: 'bare node:http', value: median(rounds.map((round) => round[1])) };

  // New URLs are the hard case for memory: the cache fills and turns over all the time.
  const [freshRates, memory]: [number[], number[]] = [[], []];
  while (memory.length < SOAK_STEPS) {
    freshRates.push(await rate(ours, fresh, SOAK_SECONDS / SOAK_STEPS));
    memory.push(await ours.megabytes());
  }
  const [middle, last] = [
    Math.max(...memory.slice(SOAK_STEPS / 3, -SOAK_STEPS / 3)),
    Math.max(...memory.slice(-SOAK_STEPS / 3)),
  ];
  return [
    {
      work: `HTTP look-up, ${CONNECTIONS} connections, ${paths.length} URLs in turn`,
      value,
      unit: 'requests/s',
      peer,
      target: 'at least half the peer',
      met: value >= peer.value / 2,
    },
    { work: 'HTTP look-up, every URL new', value: median(freshRates), unit: 'requests/s', peer },
    {
      work: `HTTP errors, in those rounds and ${SOAK_SECONDS} s of new URLs`,
      value: errors,
      unit: 'errors',
      target: 'none',
      met: errors === 0,
    },
    {
      work: 'Server memory, peak of the last 20 s',
      value: last,
      unit: 'MB',
      peer: { name: 'the 20 s before', value: middle },
      target: 'flat: within 10%',
      met: last <= 1.1 * middle,
    },
  ];
}

/** Our server beside a bare one that sends the same bodies from memory. */
export async function run(): Promise<Measurement[]> {
  const paths = await samplePaths();
  const ours = await start();
  let bare: ServerProcess | undefined;
  try {
    const bodies: [string, string][] = [];
    for (const path of paths) bodies.push([path, await (await fetch(`http://127.0.0.1:${ours.port}${path}`)).text()]);
    bare = await start(bodies);
    return await compare(ours, bare, paths);
  } finally {
    ours.stop();
    bare?.stop();
  }
}

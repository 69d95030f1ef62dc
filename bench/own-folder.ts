import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importFile, openCatalogue } from '../src/index.js';
import { packagePath } from '../src/platform/package-root.js';
import { generateAct } from './full-act/generate.js';
import { type Measurement, median, medianTimes, runNode } from './measure.js';

const LANGUAGES = ['de', 'en', 'et', 'it', 'lv'];
const QRT = packagePath('dist', 'src', 'cli', 'qrt.cjs');
const LOOKUP_ROUNDS = 21;
const START_ROUNDS = 5;

/** Milliseconds until the server names its address. `npm start` adds its own start to both sides alike. */
async function untilReady(folder: string[]): Promise<number> {
  const started = performance.now();
  const server = spawn(process.execPath, [QRT, 'serve', '--port', '0', ...folder]);
  const ended = once(server, 'exit');
  await Promise.race([once(server.stdout, 'data'), ended.then(() => Promise.reject(new Error('qrt serve ended.')))]);
  const time = performance.now() - started;
  server.kill();
  await ended;
  return time;
}

/** A made-up act of full size in five languages in the user's folder, beside the shipped catalogue alone. */
export async function run(): Promise<Measurement[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  const labels = join(scratch, 'labels');
  try {
    for (const lang of LANGUAGES) {
      writeFileSync(join(scratch, 'act.html'), generateAct(lang));
      await importFile(join(scratch, 'act.html'), { act: '2023-894', lang, labels });
    }
    const indexing = performance.now();
    await openCatalogue({ labels, compileAhead: true });
    const indexed = (performance.now() - indexing) / 1000;

    const [own, shipped] = [['--labels', labels], ['--no-labels']];
    const lookup = (folder: string[]) => () => runNode(QRT, 'lookup', 'S.02.01 C0010/R0030', ...folder);
    const lookups = medianTimes({ own: lookup(own), shipped: lookup(shipped) }, LOOKUP_ROUNDS);
    const starts: Record<'own' | 'shipped', number[]> = { own: [], shipped: [] };
    for (let round = 0; round < START_ROUNDS; round++) {
      starts.own.push(await untilReady(own));
      starts.shipped.push(await untilReady(shipped));
    }
    const line = (work: string, value: number, alone: number, most: number): Measurement => ({
      work,
      value,
      unit: 'ms',
      peer: { name: 'shipped alone', value: alone },
      target: `at most ${most} times the peer`,
      met: value <= most * alone,
    });
    return [
      { work: 'Five languages of a full-size act: indexing, once', value: indexed, unit: 's' },
      line('The same, cold look-up', lookups.own, lookups.shipped, 1.5),
      line('The same, server ready', median(starts.own), median(starts.shipped), 2),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

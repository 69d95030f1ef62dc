// Each stated limit at its edge, in a process with a heap of 1 GB, beside the same work at a tenth of the size.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EDGES } from './limits/edges.js';
import { type Measurement, runNode } from './measure.js';

const JOB = fileURLToPath(new URL('limits/job.js', import.meta.url));
/** Ten times the size, and some room for a fuller heap. */
const MOST_GROWTH = 15;

/** The processor's seconds for one limit at a share of its size; not a number if the process fails. */
export function secondsFor(name: string, share: number): number {
  const folder = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  try {
    writeFileSync(join(folder, 'input'), EDGES[name]?.make(share) ?? '');
    return Number(runNode('--max-old-space-size=1024', JOB, name, join(folder, 'input')).stdout);
  } catch (error) {
    console.error(String(error).slice(0, 1000));
    return Number.NaN;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function run(): Promise<Measurement[]> {
  return Object.keys(EDGES).map((name) => {
    const [tenth, whole] = [secondsFor(name, 0.1), secondsFor(name, 1)];
    return {
      work: `At the limit: ${name}`,
      value: whole,
      unit: 's',
      peer: { name: 'a tenth', value: tenth },
      target: `at most ${MOST_GROWTH} times, in a 1 GB heap`,
      met: whole <= MOST_GROWTH * tenth,
    };
  });
}

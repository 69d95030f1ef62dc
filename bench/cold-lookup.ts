import { packagePath } from '../src/platform/package-root.js';
import { type Measurement, medianTimes, peakMegabytes, runNode } from './measure.js';

const ROUNDS = 31;
const LOOKUP = [packagePath('dist', 'src', 'cli', 'qrt.cjs'), 'lookup', 'S.02.01 C0010/R0030', '--no-labels'];

/** A whole process for one cell in all languages, beside a Node that does nothing. */
export async function run(): Promise<Measurement[]> {
  const { node, lookup } = medianTimes({ node: () => runNode('-e', '0'), lookup: () => runNode(...LOOKUP) }, ROUNDS);
  const memory = peakMegabytes(...LOOKUP);
  return [
    {
      work: 'qrt lookup, cold',
      value: lookup,
      unit: 'ms',
      peer: { name: 'node -e 0', value: node },
      target: 'at most 2 times the peer',
      met: lookup <= 2 * node,
    },
    {
      work: 'qrt lookup, peak memory',
      value: memory,
      unit: 'MB',
      peer: { name: 'node -e 0', value: peakMegabytes('-e', '0') },
      target: 'under 100 MB',
      met: memory < 100,
    },
  ];
}

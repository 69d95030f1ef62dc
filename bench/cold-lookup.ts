import { join } from 'node:path';
import { packagePath } from '../src/platform/package-root.js';
import { type Measurement, medianTimes, peakMegabytes, runNode } from './measure.js';

const ROUNDS = 101;
const lookupIn = (checkout: string): string[] => [
  join(checkout, 'dist', 'src', 'cli', 'qrt.cjs'),
  ...['lookup', 'S.02.01 C0010/R0030', '--no-labels'],
];

/** A whole process for one cell in all languages, beside a Node that does nothing, and the release in QRT_RELEASE. */
export async function run(): Promise<Measurement[]> {
  const { QRT_RELEASE } = process.env;
  const { node, lookup, release } = medianTimes(
    {
      node: () => runNode('-e', '0'),
      lookup: () => runNode(...lookupIn(packagePath())),
      release: () => QRT_RELEASE && runNode(...lookupIn(QRT_RELEASE)),
    },
    ROUNDS,
  );
  const memory = peakMegabytes(...lookupIn(packagePath()));
  const time = { work: 'qrt lookup, cold', value: lookup, unit: 'ms' };
  return [
    { ...time, peer: { name: 'node -e 0', value: node } },
    ...(QRT_RELEASE
      ? [{ ...time, peer: { name: 'the release', value: release }, target: 'no slower', met: lookup <= release }]
      : []),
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

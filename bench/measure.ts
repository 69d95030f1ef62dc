import { spawnSync } from 'node:child_process';

/** One line of the benchmark's table. Each module of `bench/` exports `run(): Promise<Measurement[]>`. */
export interface Measurement {
  /** What was done, such as `qrt lookup, cold`. */
  work: string;
  value: number;
  unit: string;
  /** What it is set beside: measured in the same run, in the same unit. */
  peer?: { name: string; value: number };
  /** The target in words, such as `at most 2.5 times the peer`. Left out where the line only informs. */
  target?: string;
  met?: boolean;
}

/** The value below which this share of the samples lies. */
export function percentile(samples: readonly number[], share: number): number {
  const sorted = [...samples].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? Number.NaN;
}

export const median = (samples: readonly number[]): number => percentile(samples, 0.5);

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median milliseconds of each piece of work, after one run to warm up. They take turns, so that a busy
 * machine slows them alike.
 */
export function medianTimes<Name extends string>(
  works: Record<Name, () => unknown>,
  rounds: number,
): Record<Name, number> {
  const timed = Object.entries<() => unknown>(works).map(([name, work]) => ({ name, work, times: [] as number[] }));
  for (const { work } of timed) work();
  for (let round = 0; round < rounds; round++) for (const { work, times } of timed) times.push(milliseconds(work));
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Runs Node with these arguments and gives what it printed. A failure throws: it must not pass for a fast run. */
export function runNode(...args: string[]): { stdout: string; stderr: string } {
  // Extra certificates are loaded at every start, which would make each ratio to Node's own start look better.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}: ${stderr}`);
  return { stdout, stderr };
}

/** The most memory, in MB, that a run of Node with these arguments held. */
export function peakMegabytes(...args: string[]): number {
  // On Linux maxRSS starts at the size of the parent, so the process's own high-water mark is read instead.
  const report = String.raw`
    import { existsSync, readFileSync } from 'node:fs';
    const STATUS = '/proc/self/status';
    const peak = () => existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS))[1] : process.resourceUsage().maxRSS;
    process.on('exit', () => console.error('\n' + peak()));`;
  const { stderr } = runNode('--import', `data:text/javascript,${encodeURIComponent(report)}`, ...args);
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}

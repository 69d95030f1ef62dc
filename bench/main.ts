// npm run bench -- [--sources DIR] [NAME...]: runs the benchmarks, or those named, and prints a Markdown table.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Measurement } from './measure.js';

type Benchmark = { run(sources: string): Promise<Measurement[]> };

const BENCHMARKS = [
  'search',
  'cold-lookup',
  'label',
  'http-lookup',
  'server-load',
  'soak',
  'site',
  'scale',
  'full-act',
  'own-folder',
  'waits',
  'limits',
  'filing',
];

const figure = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

function rowOf({ work, value, unit, peer, target, met }: Measurement): string {
  const beside = peer ? `${peer.name}: ${figure(peer.value)} ${unit}` : '';
  const verdict = target ? `${target}: ${met ? 'met' : '**missed**'}` : '';
  return `| ${work} | ${figure(value)} ${unit} | ${beside} | ${verdict} |`;
}

const { values, positionals } = parseArgs({
  options: { sources: { type: 'string', default: '../shared/sources' } },
  allowPositionals: true,
});
const unknown = positionals.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark ${unknown.join(', ')}. Choose from ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log('| Work | qrt-atlas | Beside | Target |\n| --- | --- | --- | --- |');
for (const name of positionals.length > 0 ? positionals : BENCHMARKS) {
  const benchmark: Benchmark = await import(`./${name}.js`);
  for (const measurement of await benchmark.run(values.sources)) console.log(rowOf(measurement));
}

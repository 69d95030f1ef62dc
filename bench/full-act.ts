import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS } from '../src/model/limits.js';
import { generateAct } from './full-act/generate.js';
import { cell, journal, paragraph, table } from './full-act/markup.js';
import { type Measurement, runNode } from './measure.js';

const JOB = fileURLToPath(new URL('full-act/job.js', import.meta.url));
const COLUMNS = 20;

interface Imported {
  seconds: number;
  megabytes: number;
  codes: number;
  labelled: number;
}

/** One grid of about this many elements, nearly all of them in empty cells. */
function wideGrid(elements: number): string {
  const code = (letter: string, number: number): string => letter + String(number % 10_000).padStart(4, '0');
  const line = (first: string, second: string, rest: (column: number) => string): string[] =>
    [first, second, ...Array.from({ length: COLUMNS }, (_, column) => rest(column))].map((text) => cell(text));
  const rows = Array.from({ length: elements / (2 * COLUMNS + 5) }, (_, row) =>
    line(`Row ${row % 10_000}`, code('R', row), () => ''),
  );
  const header = [line('', '', (column) => `Column ${column}`), line('', '', (column) => code('C', column))];
  return journal('en', paragraph('S.99.01.01') + paragraph('Wide') + table([...header, ...rows]));
}

function costs(work: string, { seconds, megabytes }: Imported): Measurement[] {
  return [
    { work: `${work}, processor time`, value: seconds, unit: 's', target: 'at most 30 s', met: seconds <= 30 },
    { work: 'The same, peak memory', value: megabytes, unit: 'MB', target: 'at most 1 GB', met: megabytes <= 1024 },
  ];
}

/** The import of a made-up act with every table of today's taxonomy, and of HTML at the limit of elements. */
export async function run(): Promise<Measurement[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  const imported = (html: string, act: string): Imported => {
    const file = join(scratch, `${act}.html`);
    writeFileSync(file, html);
    return JSON.parse(runNode('--max-old-space-size=1024', JOB, file, act, join(scratch, act)).stdout);
  };
  try {
    const act = imported(generateAct('de'), '2023-894');
    const [half, edge] = [0.495, 0.99].map((share) => imported(wideGrid(share * LIMITS.elements), `grid-${share}`)) as [
      Imported,
      Imported,
    ];
    const peer = { name: 'half as many', value: half.seconds };
    const [time, memory] = costs('Import of HTML at the limit of elements', edge) as [Measurement, Measurement];
    return [
      ...costs('Import of a full-size act', act),
      {
        work: 'The same, codes with a label',
        value: (100 * act.labelled) / act.codes,
        unit: '%',
        target: 'all',
        met: act.labelled === act.codes,
      },
      { ...time, peer, target: 'at most 2.2 times', met: edge.seconds <= 2.2 * half.seconds },
      memory,
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

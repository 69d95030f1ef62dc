// QRT_ARELLE names Arelle's command line. Without it, or without the samples, only the generated filings are measured.
import { spawnSync } from 'node:child_process';
import { createWriteStream, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { encodeInPieces } from '../src/formats/bytes.js';
import { shippedCatalogue } from '../src/open/open.js';
import { packagePath } from '../src/platform/package-root.js';
import { assetList } from './filing/generate.js';
import type { Measurement } from './measure.js';

const QRT = [packagePath('dist', 'src', 'cli', 'qrt.cjs'), 'filing', '--no-labels'];
const ASSETS = { fewer: 12_500, more: 50_000 };

/** Processor seconds and peak megabytes by GNU time, which measures both programs alike. */
function measured(folder: string, command: string[]): { seconds: number; megabytes: number; stdout: string } {
  const report = join(folder, 'time');
  const { NODE_EXTRA_CA_CERTS: _certificates, ...own } = process.env;
  const options = { env: { ...own, XDG_CONFIG_HOME: folder }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync('time', ['-o', report, '-f', '%U %S %M', ...command], options);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error ?? stderr}`);
  const [user = 0, system = 0, kilobytes = 0] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds: user + system, megabytes: kilobytes / 1024, stdout };
}

function besideArelle(folder: string, samples: string, arelle: string): Measurement[] {
  const [file, cache, csv] = [
    join(samples, 'arg_240_instance.xbrl'),
    join(folder, 'arelle', 'cache'),
    join(folder, 'facts.csv'),
  ];
  mkdirSync(cache, { recursive: true });
  measured(folder, ['tar', '-xf', join(samples, 'taxonomy-2.4.0.tar.xz'), '-C', cache]);
  const ours = measured(folder, [process.execPath, ...QRT, file, '--json']);
  const theirs = measured(folder, [
    arelle,
    '--internetConnectivity',
    'offline',
    '--skipLoading',
    '*/val/*',
    '-f',
    file,
    '--facts',
    csv,
  ]);
  const { factCount } = JSON.parse(ours.stdout);
  if (readFileSync(csv, 'utf8').split('\n').length < factCount) throw new Error('Arelle has not read every fact.');
  const row = (what: string, field: 'seconds' | 'megabytes', unit: string, times: number): Measurement => ({
    work: `qrt filing, an annual group report of ${factCount} facts, ${what}`,
    value: ours[field],
    unit,
    peer: { name: 'Arelle', value: theirs[field] },
    target: `at least ${times} times less`,
    met: times * ours[field] <= theirs[field],
  });
  return [row('processor time', 'seconds', 's', 20), row('peak memory', 'megabytes', 'MB', 10)];
}

async function toWorkbook(folder: string, assets: number) {
  const [file, out] = [join(folder, 'assets.xbrl'), join(folder, 'assets.xlsx')];
  await pipeline(encodeInPieces(assetList(shippedCatalogue().forms, assets)), createWriteStream(file));
  const result = measured(folder, [process.execPath, '--max-old-space-size=1024', ...QRT, file, '--out', out]);
  return { ...result, facts: /^Facts in their cells +(\S+)/m.exec(result.stdout)?.[1] };
}

export async function run(sources: string): Promise<Measurement[]> {
  const [folder, samples] = [mkdtempSync(join(tmpdir(), 'qrt-bench-')), join(sources, '..', 'outside', 'filings')];
  const arelle = process.env.QRT_ARELLE;
  try {
    const [fewer, more] = [await toWorkbook(folder, ASSETS.fewer), await toWorkbook(folder, ASSETS.more)];
    const work = `qrt filing, ${more.facts} facts to xlsx in a 1 GB heap`;
    return [
      ...(arelle && existsSync(samples) ? besideArelle(folder, samples, arelle) : []),
      {
        work: `${work}, processor time`,
        value: more.seconds,
        unit: 's',
        peer: { name: `${fewer.facts} facts`, value: fewer.seconds },
        target: 'at most 5 times as long for 4 times the facts',
        met: more.seconds <= 5 * fewer.seconds,
      },
      { work: `${work}, peak memory`, value: more.megabytes, unit: 'MB' },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

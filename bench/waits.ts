// The long waits of the command line, beside those of the release: a built checkout of commit 9ba6778, named in QRT_RELEASE.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { toXlsx } from '../src/formats/xlsx/write.js';
import { importFile } from '../src/index.js';
import { packagePath } from '../src/platform/package-root.js';
import { generateAct } from './full-act/generate.js';
import type { Measurement } from './measure.js';
import { factRows, termList } from './waits/inputs.js';

const ACT = '2023-894';
const LANGUAGES = ['de', 'it', 'en', 'et', 'lv'];
const LOOKUP = ['lookup', 'S.02.01 C0010/R0030', '--labels', 'labels'];
/** A process counts the time of all its threads. */
const TELL_TIME = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.cpuUsage().user + process.cpuUsage().system)));`)}`;

/** A checkout, and the folder that it works in. */
interface Side {
  checkout: string;
  cwd: string;
}

/** Any other exit code throws: a failure must not pass for a fast run. */
function seconds({ checkout, cwd }: Side, args: string[], exits = 0): { wall: number; processor: number } {
  const command = ['--import', TELL_TIME, join(checkout, 'dist', 'src', 'cli', 'qrt.cjs'), ...args];
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, command, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== exits) throw new Error(`qrt ${args.join(' ')} of ${checkout} ended with ${status}: ${stderr}`);
  return { wall: (performance.now() - start) / 1000, processor: Number(String(output[3])) / 1e6 };
}

/** `share` is the most that we may take of the release's time. */
function beside([ours, release]: [Side, Side], work: string, share: number, args: string[], exits = 0): Measurement[] {
  const [own, peer] = [seconds(ours, args, exits), seconds(release, args, exits)];
  return (['wall', 'processor'] as const).map((clock) => ({
    work: clock === 'wall' ? work : 'The same, processor time',
    value: own[clock],
    unit: 's',
    peer: { name: 'the release', value: peer[clock] },
    target: `at most ${Number(share.toFixed(2))} times the release`,
    met: own[clock] <= share * peer[clock],
  }));
}

function onFiles(sides: [Side, Side]): Measurement[] {
  const rows = factRows(200_000);
  const csv = rows.map((row) => `${row.join()}\n`).join('');
  const inputs = { 'terms.txt': termList(2000), 'facts.csv': csv, 'facts.xlsx': toXlsx([{ name: 'Facts', rows }]) };
  for (const { cwd } of sides)
    for (const [name, content] of Object.entries(inputs)) writeFileSync(join(cwd, name), content);
  const translate = ['translate', '--file', 'terms.txt', '--to', 'it', '--out', 'terms.csv', '--no-labels'];
  const annotate = (file: string): string[] => ['annotate', file, '-l', 'it', '--out', `it.${file}`, '--no-labels'];
  return [
    // Some of the terms have no equivalent.
    ...beside(sides, '`translate --file`, 2,000 terms', 1 / 5, translate, 1),
    ...beside(sides, '`annotate`, 200,000 rows of CSV', 1 / 2, annotate('facts.csv')),
    ...beside(sides, '`annotate`, 200,000 rows of xlsx', 1 / 2, annotate('facts.xlsx')),
  ];
}

function onSite(sides: [Side, Side]): Measurement[] {
  for (const { cwd } of sides) {
    mkdirSync(join(cwd, 'taken'));
    writeFileSync(join(cwd, 'taken', 'index.html'), 'A page of somebody else.');
  }
  return [
    ...beside(sides, '`qrt site`', 1, ['site', '--out', 'site', '--no-labels']),
    ...beside(sides, '`qrt site` refuses a folder', 1 / 5, ['site', '--out', 'taken', '--no-labels'], 2),
  ];
}

/** The release gets the same YAML, without the cache that our import leaves and it would not read. */
async function onOwnFolder(sides: [Side, Side]): Promise<Measurement[]> {
  const [ours, release] = sides;
  const [labels, file] = [join(ours.cwd, 'labels'), join(ours.cwd, 'act.html')];
  for (const lang of LANGUAGES) {
    writeFileSync(file, generateAct(lang));
    await importFile(file, { act: ACT, lang, labels });
  }
  cpSync(labels, join(release.cwd, 'labels'), { recursive: true, filter: (path) => basename(path) !== '.cache' });
  function afterEdit(work: string): Measurement[] {
    for (const { cwd } of sides) appendFileSync(join(cwd, 'labels', ACT, 'de', 'S.01.02.yaml'), '# Edited.\n');
    return beside(sides, work, 1 / 10, LOOKUP);
  }
  const first = beside(sides, 'First look-up after importing five full languages', 1 / 3, LOOKUP);
  const search = seconds(ours, ['search', 'S.02.01', '--lang', 'de', '--labels', 'labels']).wall;
  const ofFive = afterEdit('First look-up after editing one small file, five full languages');
  for (const { cwd } of sides)
    for (const lang of LANGUAGES.slice(2)) rmSync(join(cwd, 'labels', ACT, lang), { recursive: true });
  seconds(ours, LOOKUP);
  return [
    ...first,
    { work: 'First search in one of them, which makes its names and search data', value: search, unit: 's' },
    ...ofFive,
    ...afterEdit('First look-up after editing one small file, two full languages'),
  ];
}

export async function run(): Promise<Measurement[]> {
  const { QRT_RELEASE } = process.env;
  if (!QRT_RELEASE) {
    console.error('The waits are left out: name a built checkout of the release in QRT_RELEASE.');
    return [];
  }
  const scratch = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  const sideOf = (checkout: string): Side => ({ checkout, cwd: mkdtempSync(join(scratch, 'side-')) });
  const sides: [Side, Side] = [sideOf(packagePath()), sideOf(resolve(QRT_RELEASE))];
  try {
    return [...onFiles(sides), ...onSite(sides), ...(await onOwnFolder(sides))];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

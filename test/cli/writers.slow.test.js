// Every command that writes is killed, runs out of space, and runs beside itself. QRT_SEED picks other moments.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { readReleases } from '../../src/store/forms.js';
import { readActs, readEditions } from '../../src/store/index.js';
import { fact, xmlOf } from '../filing/sample.js';
import { MAIN } from '../support/qrt.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { standIn } from '../support/stand-in.js';

const RELEASED = 'test/fixtures/release-0.2/labels';
const seed = Number(process.env.QRT_SEED ?? 1);
/** For each test, the change in its folder at which the command is killed. */
const moments = fc.sample(fc.integer({ min: 1, max: 6 }), { seed, numRuns: 20 });

function fileWith(name, text) {
  const file = join(scratch(), name);
  fs.writeFileSync(file, text);
  return file;
}

const start = (args, shell = 'exec "$@"') =>
  spawn('sh', ['-c', shell, 'sh', process.execPath, MAIN, ...args], { stdio: 'ignore' });
const statusOf = async (child) => (await once(child, 'exit'))[0];
/** No file may grow past some blocks of 512 bytes, so a write ends short as it does on a full disk. */
const onFullDisk = (args, redirect = '', blocks = 1) =>
  statusOf(start(args, `ulimit -f ${blocks}; exec "$@" ${redirect}`));

async function killed(args, folder, moment) {
  const child = start(args);
  let changes = 0;
  const watcher = fs.watch(folder, () => ++changes >= moment && child.kill('SIGKILL'));
  await statusOf(child);
  watcher.close();
}

const plants = Array.from(
  { length: 20 },
  (_, at) => `S.99.${at + 10} — Plants\nC0010\tFerns\tThe number that shall be counted by the staff.\n`,
).join('');
const contentsOf = (labels) => [readActs(labels), readEditions(labels), readReleases(labels)];

describe.skipIf(process.platform === 'win32')('a catalogue folder', () => {
  test.each([
    ['import of a text', async () => ['import', fileWith('plants.txt', plants)]],
    ['import of a workbook', async () => ['import', join(RELEASED, '_downloads/eiopa-9.0.0.en.xlsx')]],
    ['fetch', async () => ['fetch', '2023/894', '--lang', 'de,it', '--base-url', (await standIn()).baseUrl]],
  ])('is whole after %s', async (_, command) => {
    const [labels, calm] = [scratch(), scratch()];
    for (const folder of [labels, calm]) fs.cpSync('test/fixtures/release-0.1/labels', folder, { recursive: true });
    const args = [...(await command()), '--labels', labels];
    const before = contentsOf(labels);
    await runQrt(...args.with(-1, calm));
    const after = contentsOf(calm);
    expect(after).not.toEqual(before);

    expect(await onFullDisk(args)).toBe(2);
    expect(contentsOf(labels)).toEqual(before);

    await killed(args, labels, moments.pop());
    expect([before, after]).toContainEqual(contentsOf(labels));
    // In place of waiting until the lock lapses.
    fs.rmSync(join(labels, '.lock'), { recursive: true, force: true });

    const other = ['import', fileWith('other.txt', plants), '--labels', labels];
    expect(await Promise.all([args, other].map((each) => statusOf(start(each))))).toEqual([0, 0]);
    const [acts, editions, releases] = contentsOf(labels);
    expect([acts.filter(({ id }) => id !== 'other'), editions.filter(({ act }) => act !== 'other'), releases]).toEqual(
      after,
    );
    expect(acts.map(({ id }) => id)).toContain('other');
    expect((await openCatalogue({ labels })).label('S.99.29 C0010', 'en')).toBe('Ferns');
    expect(fs.readdirSync(labels).filter((name) => name.startsWith('.'))).toEqual(['.cache']);
  });
});

describe.skipIf(process.platform === 'win32')('a file', () => {
  const annotate = () => ['annotate', fileWith('in.csv', `code\n${'S.02.01 R0030\n'.repeat(99)}`), '--lang', 'it'];
  const exporting = () => ['export', '--template', 'S.02.01', '--lang', 'it'];

  test.each([
    ['export', 'out.jsonl', exporting],
    ['annotate', 'out.csv', annotate],
    ['translate', 'out.csv', () => ['translate', 'Steuern', '--limit', '20']],
    ['filing', 'out.json', () => ['filing', fileWith('in.xbrl', xmlOf([fact('S.02.01.01.01', 'C0010/R0030', 'x')]))]],
    ['lookup', 'out.txt', () => ['lookup', 'S.02.01']],
  ])('is whole and private after %s --out', async (_, name, command) => {
    const out = fileWith(name, 'old');
    fs.chmodSync(out, 0o600);
    const args = [...command(), '--out', out];
    const content = () => fs.readFileSync(out, 'utf8');
    expect([await onFullDisk(args), content()]).toEqual([2, 'old']);
    await killed(args, join(out, '..'), 1 + (moments.pop() % 2));
    const afterKill = content();
    expect(await Promise.all([args, args].map((each) => statusOf(start(each))))).toEqual([0, 0]);
    const afterBoth = content();
    await runQrt(...args);
    expect(['old', content()]).toContain(afterKill);
    expect([afterBoth, fs.statSync(out).mode & 0o777]).toEqual([content(), 0o600]);
  });

  test.each([exporting, annotate])('that standard output cannot fill is a failure', async (command) => {
    expect(await onFullDisk(command(), `> "${join(scratch(), 'out')}"`)).toBe(2);
  });
});

test.skipIf(process.platform === 'win32')('a site has only whole files', { timeout: 400_000 }, async () => {
  const out = scratch();
  const args = ['site', '--out', out];
  const sizes = () =>
    fs
      .readdirSync(out, { recursive: true })
      .map((path) => [path, fs.statSync(join(out, path))])
      .filter(([path, stats]) => stats.isFile() && !path.startsWith('.'))
      .map(([path, { size }]) => `${path} ${size}`);
  fs.writeFileSync(join(out, 'mine.txt'), 'mine');
  // Room for the list of files, and not for the largest of them.
  expect(await onFullDisk(args, '', 400)).toBe(2);
  const afterFullDisk = sizes();
  await killed(args, out, 100 * moments.pop());
  const afterKill = sizes();
  expect(await Promise.all([args, args].map((each) => statusOf(start(each))))).toEqual([0, 0]);
  const whole = new Set(sizes());
  expect([...afterFullDisk, ...afterKill].filter((file) => !whole.has(file))).toEqual([]);
  expect(afterKill.length).toBeGreaterThan(1);
  expect(whole.size).toBe(JSON.parse(fs.readFileSync(join(out, '.qrt-site.json'), 'utf8')).files.length + 1);
  expect(fs.readFileSync(join(out, 'mine.txt'), 'utf8')).toBe('mine');
});

test.skipIf(process.platform === 'win32')("a site's zip is the old one or whole", { timeout: 400_000 }, async () => {
  const out = fileWith('atlas.zip', 'old');
  const args = ['site', '--out', out];
  expect([await onFullDisk(args, '', 400), fs.readFileSync(out, 'utf8')]).toEqual([2, 'old']);
  await killed(args, join(out, '..'), 1 + (moments.pop() % 2));
  const afterKill = fs.readFileSync(out);
  expect(String(afterKill) === 'old' || 'index.html' in unzipSync(afterKill)).toBe(true);
});

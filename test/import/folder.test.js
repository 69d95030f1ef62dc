import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { expect, test } from 'vitest';
import { fetchAct, openCatalogue } from '../../src/index.js';
import { readActs } from '../../src/store/index.js';
import { importText } from '../support/importing.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

const section = (template, label = 'Ferns') =>
  `${template} — Plants\nC0010\t${label}\tThe number that shall be counted by the staff.\n`;

const snapshot = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [file, readFileSync(file, 'utf8')]),
  );

function put(dir, path, text) {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), text);
}

async function filled() {
  const labels = scratch();
  await importText(section('S.99.01'), { labels });
  return labels;
}

test('a repeated import leaves the same bytes, and another act leaves the first alone', async () => {
  const labels = await filled();
  const before = snapshot(labels);
  await importText(section('S.99.01'), { labels });
  expect(snapshot(labels)).toEqual(before);
  await importText(section('S.99.01', 'Cacti'), { labels, act: 'other' });
  const catalogue = await openCatalogue({ labels });
  expect(catalogue.lookup('S.99.01 C0010').matches.map(({ label }) => label)).toEqual(['Ferns', 'Cacti']);
});

test('a dry run reports the same and writes nothing', async () => {
  const labels = join(scratch(), 'new');
  const tried = await importText(section('S.99.01'), { labels, dryRun: true });
  expect([tried.written, existsSync(labels)]).toEqual([false, false]);
  expect(await importText(section('S.99.01'), { labels })).toMatchObject({
    counts: tried.counts,
    balance: tried.balance,
    written: true,
  });
});

test("the user's corrections apply, and one that no longer fits changes nothing", async () => {
  const labels = await filled();
  put(
    labels,
    'corrections/sample.en.yaml',
    'format: 1\ncorrections:\n  - { line: 2, expect: Fenrs, replace: Ferns, reason: Swapped letters. }\n',
  );
  const { entries } = await importText(section('S.99.01', 'Fenrs'), { labels });
  expect(entries.at(-1)).toMatchObject({ label: 'Ferns', printed: { label: 'Fenrs' } });
  const before = snapshot(labels);
  await expect(importText(section('S.99.01', 'Cacti'), { labels })).rejects.toThrow(
    /corrections.*line 2: a correction expects "Fenrs"/,
  );
  expect(snapshot(labels)).toEqual(before);
});

test("the user's description of an act is kept", async () => {
  const labels = await filled();
  put(labels, 'acts.yaml', readFileSync(join(labels, 'acts.yaml'), 'utf8').replace('name: sample', 'name: Our plants'));
  await importText(section('S.99.01', 'Cacti'), { labels, force: true });
  expect(readActs(labels)).toMatchObject([{ name: 'Our plants', sources: [{ lang: 'en' }] }]);
});

test('an excerpt does not wipe out another text of its act unasked', async () => {
  const labels = await filled();
  await expect(importText(section('S.99.02'), { labels })).rejects.toThrow(
    /replace the English text of sample.*drop or reword .*S\.99\.01/,
  );
  expect((await importText(section('S.99.02'), { labels, force: true })).templates).toEqual(['S.99.02']);
});

test.each([
  ['acts.yaml', 'format: 2\nacts: []\n', /acts\.yaml:1:9: The file has format 2/],
  ['acts.yaml', 'format: 1\nacts: [\n', /acts\.yaml:3:1: Broken YAML/],
  ['sample/en/edition.yaml', 'format: 2\n', /edition\.yaml:1:9: The file has format 2/],
  ['other/de/S.02.01.yaml', 'format: 1\n\tact: x\n', /S\.02\.01\.yaml:2:1: Broken YAML/],
])('a folder with a bad %s is refused and left as it is', async (path, text, message) => {
  const labels = await filled();
  put(labels, path, text);
  const before = snapshot(labels);
  await expect(importText(section('S.99.01', 'Cacti'), { labels, force: true })).rejects.toThrow(message);
  expect(snapshot(labels)).toEqual(before);
});

test('another file of the same name may add entries, and rewords none unasked', async () => {
  const labels = await filled();
  await expect(importText(section('S.99.01', 'Cacti'), { labels })).rejects.toThrow(/drop or reword .*C0010/);
  expect((await importText(section('S.99.01') + section('S.99.02'), { labels })).templates).toHaveLength(2);
});

test.each([
  ['', () => {}],
  [', in a folder of release 0.2 too', (labels) => rmSync(join(labels, 'sample/en/.import.json'))],
])('a hand edit is not discarded unasked%s', async (_, age) => {
  const labels = await filled();
  const path = 'sample/en/S.99.01.yaml';
  age(labels);
  put(labels, path, readFileSync(join(labels, path), 'utf8').replace('Ferns', 'Our ferns'));
  const before = snapshot(labels);
  await expect(importText(section('S.99.01'), { labels })).rejects.toThrow(/S\.99\.01.*--force/);
  expect(snapshot(labels)).toEqual(before);
  expect((await importText(section('S.99.01'), { labels, force: true })).entries.at(-1).label).toBe('Ferns');
});

test('one row does not hide a shipped act unasked', async () => {
  const row = 'S.02.01 — Bilancio\nC0010/R0030\tBrevetti\tIl valore dei brevetti.\n';
  const options = { act: '2023/895', lang: 'it' };
  await expect(importText(row, options)).rejects.toThrow(/hide the shipped Italian text of 2023-895.* and \d+ more/);
  expect((await importText(row, { ...options, force: true })).written).toBe(true);
});

test('reading the downloads again does not undo a later import', async () => {
  const labels = scratch();
  cpSync('test/fixtures/release-0.2/labels', labels, { recursive: true });
  const later = readFileSync(join(labels, '_downloads/32023R0894.de.html'), 'utf8').replaceAll('Erfundene', 'Neue');
  await importText(later, { labels, force: true });
  await expect(fetchAct(undefined, { labels, offline: true })).rejects.toThrow(/replace the German text of 2023-894/);
});

test('a new correction stops the catalogue until it is applied', async () => {
  const labels = await filled();
  await openCatalogue({ labels });
  const correction = '{ line: 2, expect: Ferns, replace: Palms, reason: Wrong plant. }';
  put(labels, 'corrections/sample.en.yaml', `format: 1\ncorrections:\n  - ${correction}\n`);
  await expect(openCatalogue({ labels })).rejects.toThrow(
    /corrections of the English text of sample.*Import its file again/,
  );
  await importText(section('S.99.01'), { labels });
  expect((await openCatalogue({ labels })).label('S.99.01 C0010', 'en')).toBe('Palms');
});

test('a correction of a shipped text stops the catalogue, and one of a text that is still to come does not', async () => {
  const labels = await filled();
  const text = 'format: 1\ncorrections:\n  - { line: 2, expect: a, replace: b, reason: Wrong. }\n';
  put(labels, 'corrections/later.en.yaml', text);
  expect((await openCatalogue({ labels })).label('S.99.01 C0010', 'en')).toBe('Ferns');
  put(labels, 'corrections/2023-895.it.yaml', text);
  await expect(openCatalogue({ labels })).rejects.toThrow(/corrections of the Italian text of 2023-895/);
});

test('writers that share a process id take turns', async () => {
  const labels = await filled();
  const release = await lockfile.lock(labels, { lockfilePath: join(labels, '.lock') });
  let writing;
  const reached = new Promise((resolve) => {
    writing = resolve;
  });
  const onProgress = (step) => step.startsWith('Writing') && writing();
  const second = importText(section('S.99.02'), { labels, act: 'second', onProgress });
  await reached;
  await setTimeout(300);
  expect(readActs(labels)).toHaveLength(1);
  await release();
  await second;
  expect(readActs(labels)).toHaveLength(2);
});

test('the command shows its steps, and what it could not place', async () => {
  const [labels, file] = [scratch(), join(scratch(), 'sample.txt')];
  writeFileSync(file, `${section('S.99.01')}one\ttwo\tthree\n${section('S.99.02')}`);
  const { status, stdout, stderr } = await runQrt('import', file, '--labels', labels);
  expect(status).toBe(0);
  expect(stderr).toMatch(/Reading .*\nExtracting .*\nChecking .*\nWriting /);
  expect(stdout).toMatch(/2 {2}instruction.*1 {2}not placed.*line 3 {2}A table row without codes/s);
});

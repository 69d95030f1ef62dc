import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { readActs, readEditions } from '../../src/store/index.js';
import { importText } from '../support/importing.js';
import { MAIN } from '../support/qrt.js';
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
  await importText(section('S.99.01', 'Cacti'), { labels });
  expect(readActs(labels)).toMatchObject([{ name: 'Our plants', sources: [{ lang: 'en' }] }]);
});

test('an excerpt does not wipe out another text of its act unasked', async () => {
  const labels = await filled();
  await expect(importText(section('S.99.02'), { labels })).rejects.toThrow(
    /already holds sample \(en\) with S\.99\.01/,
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
  await expect(importText(section('S.99.01', 'Cacti'), { labels })).rejects.toThrow(message);
  expect(snapshot(labels)).toEqual(before);
});

test('an import that is killed while it writes leaves one whole edition, and can be repeated', async () => {
  const [labels, file] = [scratch(), join(scratch(), 'sample.txt')];
  const act = (label) => Array.from({ length: 60 }, (_, index) => section(`S.99.${index + 10}`, label)).join('');
  const labelsHeld = () =>
    readEditions(labels)[0].entries.flatMap(({ kind, label }) => (kind === 'instruction' ? label : []));
  await importText(act('Ferns'), { labels });
  writeFileSync(file, act('Cacti'));
  const child = spawn(process.execPath, [MAIN, 'import', file, '--labels', labels], { stdio: 'ignore' });
  const watcher = watch(labels, () => child.kill('SIGKILL'));
  await once(child, 'exit');
  watcher.close();
  expect([Array(60).fill('Ferns'), Array(60).fill('Cacti')]).toContainEqual(labelsHeld());
  await importText(act('Cacti'), { labels });
  expect(labelsHeld()).toEqual(Array(60).fill('Cacti'));
  expect(readdirSync(labels).sort()).toEqual(['acts.yaml', 'sample']);
});

test('the command shows its steps, and what it could not place', async () => {
  const [labels, file] = [scratch(), join(scratch(), 'sample.txt')];
  writeFileSync(file, `${section('S.99.01')}one\ttwo\tthree\n${section('S.99.02')}`);
  const { status, stdout, stderr } = await runQrt('import', file, '--labels', labels);
  expect(status).toBe(0);
  expect(stderr).toMatch(/Reading .*\nExtracting .*\nChecking .*\nWriting /);
  expect(stdout).toMatch(/2 {2}instruction.*1 {2}not placed.*line 3 {2}A table row without codes/s);
});

import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { overlaySource } from '../../src/compile/overlay.js';
import { openCatalogue } from '../../src/index.js';
import { writeActs, writeEditions } from '../../src/store/index.js';
import { act, edition, row, scratch } from '../support/small-catalogue.js';

const CELL = 'S.02.01 C0010/R0030';
const french = (label) => edition('mine', 'fr', [row('S.02.01', 'solo', ['C0010/R0030'], label)]);

function ownFolder(...editions) {
  const labels = scratch();
  writeEditions(labels, editions);
  return labels;
}

const cacheOf = (labels) =>
  join(
    labels,
    '.cache',
    readdirSync(join(labels, '.cache')).find((name) => /^mine\.fr\+.*pack$/.test(name)),
  );
const compilerOf = (files) => () => ({ compile: () => ({ files: new Map(files()), derived: [] }) });

it('adds an act and a language to the shipped ones, search included', async () => {
  const labels = ownFolder(french('Brevets'));
  writeActs(labels, [act('mine', 'in-force')]);
  const catalogue = await openCatalogue({ labels });
  expect([catalogue.label(CELL, 'fr'), catalogue.label(CELL, 'it')]).toEqual(['Brevets', 'Attività immateriali']);
  expect(catalogue.search('brevets', { lang: 'fr' })[0].act).toBe('mine');
  expect(
    catalogue
      .acts()
      .slice(0, 2)
      .map(({ id }) => id),
  ).toEqual(['2023-895', 'mine']);
});

it('replaces a shipped text of the same act and language, and keeps what is known of the act', async () => {
  const catalogue = await openCatalogue({
    labels: ownFolder(edition('2023-895', 'it', [row('S.02.01', 'solo', ['R0030'], 'Brevetti')])),
  });
  expect(catalogue.records({ lang: 'it' })).toMatchObject([
    { label: 'Brevetti', source: { url: expect.stringContaining('32023R0895') } },
  ]);
});

it('compiles once, and again after a change or damage to the cache', async () => {
  const labels = ownFolder(french('Brevets'));
  const label = async () => (await openCatalogue({ labels })).label(CELL, 'fr');
  await label();
  const compiled = statSync(cacheOf(labels)).mtimeMs;
  expect(await label()).toBe('Brevets');
  expect(statSync(cacheOf(labels)).mtimeMs).toBe(compiled);
  writeEditions(labels, [french('Marques')]);
  expect(await label()).toBe('Marques');
  truncateSync(cacheOf(labels), statSync(cacheOf(labels)).size - 1);
  expect(await label()).toBe('Marques');
});

it.each([
  ['a changed byte', (bytes) => bytes.write('X', bytes.indexOf('Brevets'))],
  ['zeroed contents', (bytes) => bytes.fill(0, 20, 60)],
  ['zeroed files', (bytes) => bytes.fill(0, 8 + bytes.readUInt32LE())],
])('rebuilds a cache with %s', async (_, damage) => {
  const labels = ownFolder(french('Brevets'));
  await openCatalogue({ labels });
  const whole = readFileSync(cacheOf(labels));
  const bytes = Buffer.from(whole);
  damage(bytes);
  writeFileSync(cacheOf(labels), bytes);
  expect((await openCatalogue({ labels })).label(CELL, 'fr')).toBe('Brevets');
  expect(readFileSync(cacheOf(labels)).equals(whole)).toBe(true);
});

it('goes on answering from the folder as it was opened', async () => {
  const labels = ownFolder(french('Brevets'));
  await openCatalogue({ labels });
  const opened = await openCatalogue({ labels });
  writeEditions(labels, [french('Marques')]);
  expect((await openCatalogue({ labels })).label(CELL, 'fr')).toBe('Marques');
  expect(opened.label(CELL, 'fr')).toBe('Brevets');
});

it('compiles again when the shipped catalogue has changed under it', async () => {
  const [labels, shipped] = [ownFolder(french('Brevets')), scratch()];
  async function overlayOn(release) {
    writeFileSync(join(shipped, 'index.json'), release);
    const load = compilerOf(() => [['index.json', { release }]]);
    return overlaySource(labels, shipped, () => undefined, load)('index.json').release;
  }
  expect([await overlayOn('first'), await overlayOn('the second')]).toEqual(['first', 'the second']);
});

it('compiles again when the folder of a taxonomy is given its version for a name', async () => {
  const [labels, shipped] = [scratch(), scratch()];
  const forms = join(labels, 'forms');
  mkdirSync(join(forms, '2099-01-01'), { recursive: true });
  writeFileSync(join(forms, '2099-01-01', 'release.yaml'), '');
  const load = compilerOf(() => [['versions.json', readdirSync(forms)]]);
  const versions = async () => overlaySource(labels, shipped, () => undefined, load)('versions.json');
  expect(await versions()).toEqual(['2099-01-01']);
  renameSync(join(forms, '2099-01-01'), join(forms, '9.0.0'));
  expect(await versions()).toEqual(['9.0.0']);
});

it('leaves the files of other programs in .cache', async () => {
  const labels = ownFolder(french('Brevets'));
  mkdirSync(join(labels, '.cache', 'other'), { recursive: true });
  writeFileSync(join(labels, '.cache', '1700000000000-1.pack'), 'Of the last release.');
  await openCatalogue({ labels });
  expect(readdirSync(join(labels, '.cache')).filter((name) => !name.includes('+'))).toEqual(['.gitignore', 'other']);
});

it('works where no cache can be written', async () => {
  const labels = ownFolder(french('Brevets'));
  writeFileSync(join(labels, '.cache'), '');
  expect((await openCatalogue({ labels })).label(CELL, 'fr')).toBe('Brevets');
});

it('refuses a folder that is missing or holds no catalogue', async () => {
  await expect(openCatalogue({ labels: join(scratch(), 'none') })).rejects.toThrow(/There is no folder/);
  await expect(openCatalogue({ labels: scratch() })).rejects.toThrow(/holds no catalogue/);
});

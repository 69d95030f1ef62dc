import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { serializeCompiled } from '../../src/formats/compiled-file.js';
import { importFile, openCatalogue } from '../../src/index.js';
import { shelfOf } from '../../src/model/shelves.js';
import { compileFiles, readSurroundings } from '../../src/open/build.js';
import { shippedCatalogue } from '../../src/open/open.js';
import { readEditions, writeActs, writeEditions } from '../../src/store/index.js';
import { act, axis, edition, patch, row, scratch } from '../support/small-catalogue.js';

const SLOW = 120_000;
const CELL = 'S.02.01 C0010/R0030';
const ACTS = [act('mine', 'in-force'), act('patch', 'in-force', { type: 'amending', amends: 'mine' })];
const BALANCE_SHEET = 'w1o0b7im';
const text = (lang, label) =>
  edition('mine', lang, [row('S.02.01', 'solo', ['C0010/R0030'], label), axis('S.02.01.01', 'R0030', label)]);
const patchIn = (lang) => edition('patch', lang, [{ ...patch.entries[0], id: `patch.${lang}.1`, act: 'patch', lang }]);

function write(labels, path, content) {
  mkdirSync(join(labels, path, '..'), { recursive: true });
  writeFileSync(join(labels, path), content);
}
const edit = (labels, path, from, to) =>
  write(labels, path, readFileSync(join(labels, path), 'utf8').replace(from, to));
const nameIt = (labels, name) =>
  write(labels, 'names/own.yaml', `format: 1\nnames:\n  - {wording: ${BALANCE_SHEET}, at: S.02.01.01, fr: ${name}}\n`);
const cached = (labels) => readdirSync(join(labels, '.cache'));
const packs = (labels) => cached(labels).filter((name) => name.endsWith('.pack'));

function ownFolder() {
  const labels = scratch();
  writeEditions(labels, [text('fr', 'Brevets'), text('nl', 'Octrooien')]);
  writeActs(labels, ACTS);
  return labels;
}

/** Holds each file against a whole compile, which reads no cache. */
async function expectAsWhole(labels) {
  const under = (path) => shippedCatalogue().compiled(path);
  const whole = compileFiles({ ...readSurroundings(labels, under), editions: readEditions(labels) }, under);
  const catalogue = await openCatalogue({ labels });
  for (const [path, file] of whole)
    expect(serializeCompiled(catalogue.compiled(path)), path).toBe(serializeCompiled(file));
}

it('gives the files of a whole compile after each kind of change', { timeout: SLOW }, async () => {
  const labels = ownFolder();
  const term = 'format: 1\nconcepts:\n  - {id: patent, name: patent, synonyms: {fr: [brevet]}}\n';
  const fault = 'format: 1\nexceptions:\n  - {rule: markup, entries: [mine.nl.1], reason: So printed.}\n';
  const changes = [
    () => edit(labels, 'mine/fr/S.02.01.yaml', /Brevets/g, 'Marques'),
    () => writeEditions(labels, [patchIn('nl')]),
    () => edit(labels, `patch/nl/${shelfOf(patch.entries[0])}.yaml`, 'Neuer Wortlaut', 'Anders'),
    () => nameIt(labels, 'Bilan'),
    () => write(labels, 'terms/own.yaml', term),
    () => write(labels, 'exceptions.yaml', fault),
    () => writeActs(labels, [{ ...ACTS[0], celex: '39999R0001' }, ACTS[1]]),
    () => rmSync(join(labels, 'patch'), { recursive: true }),
  ];
  await expectAsWhole(labels);
  for (const change of changes) {
    change();
    await expectAsWhole(labels);
  }
  expect(cached(labels).filter((name) => name.startsWith('patch'))).toEqual([]);
});

it('compiles only the text that was edited, and what follows from it', { timeout: SLOW }, async () => {
  const labels = scratch();
  writeEditions(labels, [text('fr', 'Brevets'), text('nl', 'Octrooien')]);
  await openCatalogue({ labels, compileAhead: true });
  const before = packs(labels);
  edit(labels, 'mine/fr/S.02.01.yaml', /Brevets/g, 'Marques');
  const renewed = () => packs(labels).flatMap((name) => (before.includes(name) ? [] : name.split('+')[0]));
  const catalogue = await openCatalogue({ labels });
  expect(renewed()).toEqual(['folder', 'mine.fr']);
  expect(catalogue.search('marques', { lang: 'fr' })[0].act).toBe('mine');
  expect(catalogue.search('octrooien', { lang: 'nl' })[0].act).toBe('mine');
  expect(renewed()).toContain('derived-search.fr.json');
  expect(renewed().filter((name) => name.includes('.nl'))).toEqual([]);
});

it('reads only the files that share a shard with the edited one', { timeout: SLOW }, async () => {
  const labels = scratch();
  const rows = ['S.02.01', 'S.05.01', 'S.06.02'].map((template) => row(template, 'solo', ['C0010'], `De ${template}`));
  const point = { ...patch.entries[0], act: 'mine', lang: 'fr', template: null };
  writeEditions(labels, [edition('mine', 'fr', [...rows, point])]);
  const amendments = `mine/fr/${shelfOf(point)}.yaml`;
  /** Each file that is read leaves its data in the cache. */
  async function readAfter(change) {
    const parsed = () => cached(labels).filter((name) => /^mine\.fr\+S.*gz$/.test(name));
    for (const name of parsed()) rmSync(join(labels, '.cache', name));
    change();
    await expectAsWhole(labels);
    return parsed().map((name) => name.slice('mine.fr+'.length, -'.yaml.gz'.length));
  }
  await expectAsWhole(labels);
  expect(await readAfter(() => edit(labels, 'mine/fr/S.05.01.yaml', 'De S', 'Du S'))).toEqual(['S.05.01']);
  const retarget = () => edit(labels, amendments, /S\.02\.01/g, 'S.06.02');
  expect(await readAfter(retarget)).toEqual(['S.02.01', 'S.06.02']);
  // An entry in the file of another template, and then no longer.
  const move = (from, to) => () => edit(labels, 'mine/fr/S.05.01.yaml', `template: ${from}`, `template: ${to}`);
  expect(await readAfter(move('S.05.01', 'S.02.01'))).toEqual(['S.02.01', 'S.05.01']);
  expect(await readAfter(() => edit(labels, 'mine/fr/S.02.01.yaml', 'De S', 'Du S'))).toEqual(['S.02.01', 'S.05.01']);
  expect(await readAfter(move('S.02.01', 'S.05.01'))).toEqual(['S.02.01', 'S.05.01']);
  await readAfter(() => rmSync(join(labels, 'mine/fr/edition.yaml')));
  expect(await readAfter(() => rmSync(join(labels, amendments)))).toEqual(['S.06.02']);
});

it('derives search data from the folder as it was opened', { timeout: SLOW }, async () => {
  const labels = ownFolder();
  await openCatalogue({ labels });
  const opened = await openCatalogue({ labels });
  edit(labels, 'mine/fr/S.02.01.yaml', /Brevets/g, 'Marques');
  await openCatalogue({ labels });
  expect(opened.search('brevets', { lang: 'fr' })[0].label).toBe('Brevets');
  expect((await openCatalogue({ labels })).search('marques', { lang: 'fr' })[0].label).toBe('Marques');
});

it('mends a cache in which every file is damaged', { timeout: SLOW }, async () => {
  const labels = ownFolder();
  await openCatalogue({ labels, compileAhead: true });
  for (const name of cached(labels)) {
    const bytes = readFileSync(join(labels, '.cache', name));
    bytes[Math.max(0, bytes.length - 12)] ^= 1;
    writeFileSync(join(labels, '.cache', name), bytes);
  }
  await expectAsWhole(labels);
  expect((await openCatalogue({ labels })).label(CELL, 'nl')).toBe('Octrooien');
});

it('starts from what an import has written, without parsing it again', { timeout: SLOW }, async () => {
  const [labels, file] = [scratch(), join(scratch(), 'own.txt')];
  writeFileSync(file, 'S.99.01 — Plants\n\n\tITEM\tINSTRUCTIONS\nC0010\tFerns\tThe number of ferns.\n');
  await importFile(file, { act: 'plants', lang: 'en', labels });
  expect(cached(labels)).toContain('plants.en+S.99.01.yaml.gz');
  await expectAsWhole(labels);
});

it('takes a folder of names alone for a catalogue, and notices its changes', async () => {
  const labels = scratch();
  const title = async () => (await openCatalogue({ labels })).name('S.02.01.01', 'fr').name;
  nameIt(labels, 'Bilan');
  expect(await title()).toBe('Bilan');
  nameIt(labels, 'Bilan prudentiel');
  expect(await title()).toBe('Bilan prudentiel');
});

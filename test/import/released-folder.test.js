// The fixture's folder was written by commit f5243ae from the made-up texts beside it and a made-up workbook, and
// records.jsonl is what that commit read from it. Neither is ever regenerated.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importFile, openCatalogue } from '../../src/index.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

const FIXTURE = 'test/fixtures/release-0.1';
const RECORDS = readFileSync(join(FIXTURE, 'records.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function releasedFolder() {
  const labels = scratch();
  cpSync(join(FIXTURE, 'labels'), labels, { recursive: true });
  return labels;
}

test('every record opens as it did, with its repairs, flags and history', async () => {
  const catalogue = await openCatalogue({ labels: releasedFolder() });
  const acts = [...new Set(RECORDS.map(({ act }) => act))];
  expect(acts).toEqual(['2023-894', '2099-13', 'eiopa-2099-01-02']);
  expect(acts.flatMap((act) => catalogue.records({ act, amended: false }))).toMatchObject(RECORDS);
  const { matches } = catalogue.lookup('S.99.01 C0010/R0010', { act: '2023-894', lang: 'en', amended: true });
  expect(matches[0].text).toBe('Count the ferns twice.');
});

test('its own 2023/894, whose standing was unknown, keeps its name and stands first as the act in force', async () => {
  const [first] = (await openCatalogue({ labels: releasedFolder() })).acts();
  expect(first).toMatchObject({ name: 'Regulation (EU) 2023/894', standing: 'in-force', languages: ['en', 'es'] });
});

test('it passes the check, by its exception', async () => {
  const { status, stdout } = await runQrt('check', '--labels', releasedFolder(), '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { faults: [], known: [{ rule: 'dangling-reference' }] }]);
});

test('its corrections, spelling list and language file serve a new import', async () => {
  const labels = releasedFolder();
  await importFile(join(FIXTURE, 'sources/plants.txt'), { labels });
  const spanish = await importFile(join(FIXTURE, 'sources/plantas.txt'), { labels, act: '2023/894' });
  expect(spanish.lang).toBe('es');
  const catalogue = await openCatalogue({ labels });
  expect(catalogue.records({ act: '2023-894', kind: 'instruction' })).toMatchObject([
    { label: 'Ferns', printed: { label: 'Fenrs' } },
    { text: expect.stringContaining('The number of cacti') },
    { label: 'Helechos', scope: 'solo' },
  ]);
});

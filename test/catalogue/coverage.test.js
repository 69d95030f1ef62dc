import { expect, test } from 'vitest';
import { coverageOf } from '../../src/catalogue/coverage.js';
import { writeEditions } from '../../src/store/index.js';
import { catalogueOf } from '../support/catalogue-of.js';
import { runQrt } from '../support/run-qrt.js';
import { act, axis, edition, row, scratch } from '../support/small-catalogue.js';

const flagged = (type) => ({ flags: [{ type, detail: `Because of ${type}.` }] });
const text = edition('mine', 'fr', [
  { kind: 'article', number: '1' },
  row('S.99.01', 'solo', ['C0010'], 'Nom', { repairs: [{ rule: 'hyphen', printed: 'N- om', repaired: 'Nom' }] }),
  row('S.99.01', 'solo', ['C0020'], 'Pays', flagged('doubtful-label')),
  { kind: 'template', template: 'S.99.01.01', grid: 'partial' },
  { ...axis('S.99.01.01', 'C0010', ''), ...flagged('label-missing') },
  { kind: 'template', template: 'SR.99.02.01', grid: 'lost' },
]);
const reports = [{ lines: [8, 9], reason: 'Belongs to no section.' }];
text.balance = { lines: 9, inEntries: 6, furniture: { 'rule-line': 1 }, unaccounted: 2, reports };

test('counts by text and by template', () => {
  const catalogue = catalogueOf([act('mine', 'unknown')], [text]);
  const [coverage] = coverageOf(catalogue);
  expect(coverage).toMatchObject({
    act: 'mine',
    entries: 6,
    repaired: 1,
    doubtful: 1,
    missing: 3,
    balance: { reports },
  });
  expect(coverage.templates).toMatchObject([
    { template: null, kinds: { article: 1 } },
    { template: 'S.99.01', entries: 4, repaired: 1, doubtful: 1, missing: 2, partialGrids: ['S.99.01.01'] },
    { template: 'S.99.02', missing: 1, lostGrids: ['SR.99.02.01'] },
  ]);
  expect(coverageOf(catalogue, { template: 'S.99.02' })).toMatchObject([{ entries: 1 }]);
});

test('the command lists templates, unaccounted lines and flags', async () => {
  const dir = scratch();
  writeEditions(dir, [text]);
  const { stdout } = await runQrt('coverage', '--act', 'mine', '--labels', dir);
  expect(stdout).toMatch(/S\.99\.01 +4 +2 +1 +1 +1 +2 +in part: S\.99\.01\.01/);
  expect(stdout).toContain('9 source lines = 6 in entries + 1 set aside + 2 unaccounted');
  expect(stdout).toContain('lines 8-9: Belongs to no section.');
  expect((await runQrt('coverage', '--act', 'mine', '--flags', '--labels', dir)).stdout).toContain(
    'Because of doubtful-label.',
  );
});

test('the command says so where there is nothing to count', async () => {
  expect(await runQrt('coverage', '--lang', 'fi')).toMatchObject({
    status: 1,
    stderr: 'The catalogue has nothing in Finnish.\n',
  });
});

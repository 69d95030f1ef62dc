import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

test('without --labels an import goes to the per-user folder, which commands read and the library does not', async () => {
  const folder = scratch();
  vi.stubEnv('QRT_LABELS', folder);
  const lookup = (...flags) => runQrt('lookup', 'S.99.01 C0010/R0020', ...flags);
  expect(await lookup()).toMatchObject({ status: 1, stderr: expect.not.stringContaining(folder) });
  await runQrt('import', 'examples/made-up-act.md', '--act', 'sample');
  expect(readdirSync(folder)).toContain('sample');
  const [unasked, asked] = [await lookup(), await lookup('--labels', folder)];
  expect(unasked).toEqual({ status: 0, stdout: asked.stdout, stderr: expect.stringContaining(folder) });
  expect([asked.stderr, (await lookup('--no-labels')).status]).toEqual(['', 1]);
  expect((await openCatalogue()).lookup('S.99.01 C0010/R0020').matches).toEqual([]);
});

test('a per-user folder that holds only terms is read too', async () => {
  const folder = scratch();
  vi.stubEnv('QRT_LABELS', folder);
  mkdirSync(join(folder, 'terms'));
  writeFileSync(join(folder, 'terms', 'mine.yaml'), 'format: 1\nconcepts: []\n');
  expect(await runQrt('lookup', 'S.02.01 R0030')).toMatchObject({ status: 0, stderr: expect.stringContaining(folder) });
});

test.each([[['de it']], [['de', 'it']]])('--lang %j is --lang de,it', async (languages) => {
  const compare = (...words) => runQrt('compare', '--lang', ...words, 'S.05.01', 'R1200', '--json');
  expect(await compare(...languages)).toEqual({ ...(await compare('de,it')), status: 0 });
});

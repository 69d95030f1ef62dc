import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeEditions } from '../../src/store/index.js';
import { runQrt } from '../support/run-qrt.js';
import { edition, row, scratch } from '../support/small-catalogue.js';

function folder(files = {}) {
  const dir = scratch();
  writeEditions(dir, [edition('mine', 'fr', [row('S.99.01', 'solo', ['C0010'], 'Nom', { markdown: 'Voir C0090.' })])]);
  mkdirSync(join(dir, 'corrections'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  return dir;
}

test('a fault in your own folder fails the check, with its entry and line', async () => {
  const { status, stdout } = await runQrt('check', '--labels', folder());
  expect(stdout).toContain('mine.fr.1, line 1: The text refers to C0090, which S.99.01 does not have.');
  expect(status).toBe(1);
});

test('a listed fault passes, and a look-up shows it', async () => {
  const dir = folder({
    'exceptions.yaml':
      'format: 1\nexceptions: [{ rule: dangling-reference, entries: [mine.fr.1], reason: As printed. }]',
  });
  const { status, stdout } = await runQrt('check', '--labels', dir, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ entries: 1, faults: [], known: [{ reason: 'As printed.' }] });
  expect(status).toBe(0);
  expect((await runQrt('lookup', 'S.99.01 C0010', '--labels', dir)).stdout).toContain('As printed.');
});

test('every broken file is named in one run', async () => {
  const dir = folder({
    'exceptions.yaml': 'format: 2',
    'meaning-changes.yaml': 'format: 1\nchanges: [',
    'corrections/mine.yaml': 'format: 1',
  });
  const { status, stdout } = await runQrt('check', '--labels', dir);
  expect(stdout).toMatch(/exceptions\.yaml:1:9: The file has format 2/);
  expect(stdout).toMatch(/meaning-changes\.yaml:\d+:\d+: Broken YAML/);
  expect(stdout).toContain('corrections/mine.yaml: Name it <act>.<lang>.yaml.');
  expect(status).toBe(1);
});

test('a folder without a catalogue is bad use', async () => {
  expect(await runQrt('check', '--labels', scratch())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no entries'),
  });
});

import { existsSync, linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

const LOOKUP = ['lookup', 'S.02.01 R0030', '--lang', 'lv'];

test.each([
  LOOKUP,
  ['search', 'Risikomarge', '--lang', 'de'],
  ['explain', 'S.02.01 R0030', '--lang', 'lv'],
  ['compare', 'S.05.01 R1200'],
  ['changes', '--template', 'S.06.04'],
  ['obligations', '--template', 'S.06.02'],
  ['coverage', '--lang', 'et'],
  ['align', 'branch-errata'],
])('%s --out writes what it would print', async (...args) => {
  const out = join(scratch(), 'answer.txt');
  expect(await runQrt(...args, '--out', out)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(out, 'utf8')).toBe((await runQrt(...args)).stdout);
});

test('a name in .json asks for JSON', async () => {
  const out = join(scratch(), 'answer.json');
  await runQrt(...LOOKUP, '--out', out);
  expect(JSON.parse(readFileSync(out, 'utf8')).matches[0].label).toBe('Nemateriālie aktīvi');
});

test("text is not written under a spreadsheet's name", async () => {
  const out = join(scratch(), 'answer.xlsx');
  expect(await runQrt(...LOOKUP, '--out', out)).toMatchObject({ status: 2, stderr: expect.stringContaining('.txt') });
  expect(existsSync(out)).toBe(false);
});

test('a miss leaves an earlier file alone', async () => {
  const out = join(scratch(), 'answer.txt');
  writeFileSync(out, 'earlier');
  expect((await runQrt('lookup', 'S.02.01 R0035', '--out', out)).status).toBe(1);
  expect(readFileSync(out, 'utf8')).toBe('earlier');
});

test.each([
  ['translate', '--csv'],
  ['explain', '--lang=it'],
])('%s knows its input under another name', async (command, option) => {
  const folder = scratch();
  const [input, out] = [join(folder, 'input.txt'), join(folder, 'same.txt')];
  writeFileSync(input, 'S.02.01 R0030');
  linkSync(input, out);
  const refusal = { status: 2, stderr: expect.stringContaining('is the input') };
  expect(await runQrt(command, option, '--file', input, '--out', out)).toMatchObject(refusal);
});

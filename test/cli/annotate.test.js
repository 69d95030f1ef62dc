import { existsSync, linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { partsOf, workbookOf } from '../support/workbook.js';

function fileWith(name, content) {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

it('prints CSV, and lists unknown codes apart from it', async () => {
  const { status, stdout, stderr } = await runQrt(
    'annotate',
    fileWith('S.02.01.csv', 'R0030\nR0035\n'),
    '--lang',
    'it',
  );
  expect([status, stdout]).toEqual([0, 'R0030,Attività immateriali\nR0035,\n']);
  expect(stderr).toMatch(/A2: S\.02\.01 R0035: .* has no R0035.*Labelled 1 of 2 codes/s);
});

it('gives a file a byte-order mark', async () => {
  const file = fileWith('S.02.01.csv', 'R0030\n');
  await runQrt('annotate', file, '--lang', 'it', '--out', `${file}.csv`);
  expect(readFileSync(`${file}.csv`, 'utf8')).toBe('\uFEFFR0030,Attività immateriali\n');
});

it('exits 1 when nothing got a label', async () => {
  expect((await runQrt('annotate', fileWith('S.02.01.csv', 'R0035\n'), '--lang', 'it')).status).toBe(1);
});

it('writes a workbook beside its input, once', async () => {
  const file = fileWith('report.xlsx', workbookOf({ 'S.02.01': [['R0030', 1]] }));
  expect((await runQrt('annotate', file, '--lang', 'it')).status).toBe(0);
  expect(partsOf(readFileSync(file.replace(/xlsx$/, 'it.xlsx')))['xl/worksheets/sheet1.xml']).toContain('Attività');
  expect(await runQrt('annotate', file, '--lang', 'it')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });
});

it('never overwrites the input, under any name', async () => {
  const file = fileWith('S.02.01.csv', 'R0030\n');
  linkSync(file, `${file}.link`);
  for (const [input, out] of [
    [file, file],
    [`${file}.link`, file],
  ]) {
    expect((await runQrt('annotate', input, '--lang', 'it', '--out', out)).stderr).toContain('never overwritten');
  }
  expect(readFileSync(file, 'utf8')).toBe('R0030\n');
});

it.each([
  [['--lang', 'it'], 'names no template'],
  [['--lang', 'xx', '--template', 'S.02.01'], 'no language "xx"'],
  [['--lang', 'it', '--template', 'balance'], 'not a template code'],
  [['--lang', 'it', '--template', 'S.02.01'], 'wrong extension'],
])('refuses %j and writes nothing', async (options, cause) => {
  const file = fileWith('figures.csv', 'R0030\n');
  const { status, stderr } = await runQrt('annotate', file, ...options, '--out', `${file}.xlsx`);
  expect([status, stderr, existsSync(`${file}.xlsx`)]).toEqual([2, expect.stringContaining(cause), false]);
});

it('asks for the separator where two fit, and takes it', async () => {
  const file = fileWith('S.02.01.csv', 'R0030,a; b\n');
  const asked = await runQrt('annotate', file, '--lang', 'it');
  expect(asked).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--separator') });
  const { stdout } = await runQrt('annotate', file, '--lang', 'it', '--separator', 'comma');
  expect(stdout).toBe('R0030,a; b,Attività immateriali\n');
});

it('warns of a value in a crossed-out cell', async () => {
  const { stderr } = await runQrt('annotate', fileWith('S.23.01.01.csv', 'Code,C0030\nR0010,5\n'), '--lang', 'it');
  expect(stderr).toMatch(/Values in crossed-out cells:\n {2}B2: S\.23\.01\.01 C0030\/R0010 is crossed out/);
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { MAIN, qrt } from '../support/qrt.js';

const TEXT = 'Perché S.02.01 R0030 è negativo?\r\n';
const EXPLAINED = 'Perché S.02.01 R0030 ⟦Attività immateriali⟧ è negativo?';

it('reads standard input', () => {
  const options = { input: TEXT, encoding: 'utf8' };
  const { stdout } = spawnSync(process.execPath, [MAIN, 'explain', '--lang', 'it', '--json'], options);
  expect(JSON.parse(stdout).references).toMatchObject([{ reference: 'S.02.01 R0030', label: 'Attività immateriali' }]);
});

it('reads a file as Windows writes it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'qrt-explain-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'mail.txt');
  writeFileSync(file, `\ufeff${TEXT}`, 'utf16le');
  expect(qrt('explain', file, '--lang', 'it').stdout).toContain(EXPLAINED);
});

it('exits 1 without a reference, and 2 without the file', () => {
  expect(qrt('explain', 'good morning', '--lang', 'it').status).toBe(1);
  expect(qrt('explain', '--file', 'missing.txt', '--lang', 'it')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('missing.txt does not exist'),
  });
});

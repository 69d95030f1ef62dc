// Refusals of the file system that a test cannot bring about on every system, or as its administrator.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { rename } from '../../src/platform/rename.js';
import { replaceFolder } from '../../src/store/folders.js';
import { readEditions } from '../../src/store/index.js';
import { scratch } from '../support/small-catalogue.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), readdirSync: vi.fn(real.readdirSync) };
});
const real = await vi.importActual('node:fs');
afterEach(() => vi.resetAllMocks());

const refusal = (code) => () => {
  throw Object.assign(new Error(code), { code, syscall: 'any' });
};

test('a rename waits for a program that holds the file', () => {
  const [from, to] = ['a', 'b'].map((name) => join(scratch(), name));
  fs.writeFileSync(from, 'text');
  fs.renameSync.mockImplementationOnce(refusal('EPERM')).mockImplementationOnce(refusal('EBUSY'));
  rename(from, to);
  expect(fs.readFileSync(to, 'utf8')).toBe('text');
});

test.each([
  ['EPERM', 9],
  ['ENOENT', 1],
])('a rename that always meets %s gives up after %i attempts', (code, attempts) => {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  fs.renameSync.mockImplementation(refusal(code));
  expect(() => rename('a', 'b')).toThrow(code);
  expect(fs.renameSync).toHaveBeenCalledTimes(attempts);
});

test.each([['act'], [join('act', 'de')]])('an unreadable subfolder %s is named', (name) => {
  const labels = scratch();
  fs.mkdirSync(join(labels, 'act', 'de'), { recursive: true });
  fs.readdirSync.mockImplementation((path) =>
    path === join(labels, name) ? refusal('EACCES')() : real.readdirSync(path),
  );
  expect(() => readEditions(labels)).toThrow(`Cannot read ${join(labels, name)}: EACCES`);
});

test('a folder that cannot be replaced stays', () => {
  const folder = join(scratch(), 'forms');
  replaceFolder(folder, [['a', 'old']]);
  fs.renameSync.mockImplementationOnce(real.renameSync).mockImplementationOnce(refusal('ENOSPC'));
  expect(() => replaceFolder(folder, [['a', 'new']])).toThrow(/Cannot write.*ENOSPC/);
  expect(fs.readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});

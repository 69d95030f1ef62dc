import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeSite } from '../../site/write.js';

const siteOf = (files) => ({ paths: () => Object.keys(files), get: async (path) => ({ body: files[path]() }) });
const read = (path) => readFileSync(join(folder, path), 'utf8');

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'qrt-write-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a new site replaces the earlier one and leaves other files alone', async () => {
  writeFileSync(join(folder, 'CNAME'), 'mine');
  await writeSite(siteOf({ 'index.html': () => 'old', 'gone/deep/page.html': () => 'old' }), folder);
  expect(await writeSite(siteOf({ 'index.html': () => 'new' }), folder)).toEqual({ pages: 1, files: 1, bytes: 3 });
  expect(readdirSync(folder).sort()).toEqual(['.qrt-site.json', 'CNAME', 'index.html']);
  expect([read('index.html'), read('CNAME')]).toEqual(['new', 'mine']);
});

test("someone else's file is never overwritten, and nothing is written beside it", async () => {
  writeFileSync(join(folder, 'index.html'), 'mine');
  const site = siteOf({ 'a.html': () => 'ours', 'index.html': () => 'ours' });
  await expect(writeSite(site, folder)).rejects.toThrow(/index.html exists and was not written by qrt site/);
  expect([readdirSync(folder), read('index.html')]).toEqual([['index.html'], 'mine']);
});

test('a run that was cut off can be repeated', async () => {
  const failing = siteOf({ 'a.html': () => 'a', 'b.html': () => expect.fail('cut off') });
  await expect(writeSite(failing, folder)).rejects.toThrow('cut off');
  await writeSite(siteOf({ 'a.html': () => 'a', 'b.html': () => 'b' }), folder);
  expect(read('b.html')).toBe('b');
});

test('a list of earlier files cannot reach outside the folder', async () => {
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'precious'), 'mine');
  writeFileSync(join(folder, 'site/.qrt-site.json'), JSON.stringify({ format: 1, files: ['../precious'] }));
  await expect(writeSite(siteOf({}), join(folder, 'site'))).rejects.toThrow(/damaged/);
  expect(existsSync(join(folder, 'precious'))).toBe(true);
});

test('a file in place of the folder gets a plain message', async () => {
  writeFileSync(join(folder, 'file'), '');
  await expect(writeSite(siteOf({}), join(folder, 'file'))).rejects.toThrow(/is a file/);
  await expect(writeSite(siteOf({}), join(folder, 'file/below'))).rejects.toMatchObject({ name: 'QrtError' });
});

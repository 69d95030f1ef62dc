import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkFolder, writeFiles } from '../../site/build/folder.js';

async function write(files, out) {
  const paths = Object.keys(files);
  async function* made() {
    for (const path of paths) yield [path, files[path]()];
  }
  await checkFolder(out, () => ({ paths: () => paths, folderOf: () => '' }));
  return writeFiles(out, paths, made());
}
const read = (path) => readFileSync(join(folder, path), 'utf8');

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'qrt-write-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a new site replaces the earlier one and leaves other files alone', async () => {
  writeFileSync(join(folder, 'CNAME'), 'mine');
  await write({ 'index.html': () => 'old', 'gone/deep/page.html': () => 'old' }, folder);
  expect(await write({ 'index.html': () => 'new' }, folder)).toBe(3);
  expect(readdirSync(folder).sort()).toEqual(['.qrt-site.json', 'CNAME', 'index.html']);
  expect([read('index.html'), read('CNAME')]).toEqual(['new', 'mine']);
});

test("someone else's file is never overwritten, and nothing is written beside it", async () => {
  writeFileSync(join(folder, 'index.html'), 'mine');
  const site = { 'a.html': () => 'ours', 'index.html': () => 'ours' };
  await expect(write(site, folder)).rejects.toThrow(/index.html exists and was not written by qrt site/);
  expect([readdirSync(folder), read('index.html')]).toEqual([['index.html'], 'mine']);
});

test('a run that was cut off can be repeated', async () => {
  const failing = { 'a.html': () => 'a', 'b.html': () => expect.fail('cut off') };
  await expect(write(failing, folder)).rejects.toThrow('cut off');
  await write({ 'a.html': () => 'a', 'b.html': () => 'b' }, folder);
  expect(read('b.html')).toBe('b');
});

test('a list of earlier files cannot reach outside the folder', async () => {
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'precious'), 'mine');
  writeFileSync(join(folder, 'site/.qrt-site.json'), JSON.stringify({ format: 1, files: ['../precious'] }));
  await expect(write({}, join(folder, 'site'))).rejects.toThrow(/damaged/);
  expect(existsSync(join(folder, 'precious'))).toBe(true);
});

test('a file in place of the folder gets a plain message', async () => {
  writeFileSync(join(folder, 'file'), '');
  await expect(write({}, join(folder, 'file'))).rejects.toThrow(/is a file/);
  await expect(write({}, join(folder, 'file/below'))).rejects.toMatchObject({ name: 'QrtError' });
});

test('a file where the site needs a folder is refused before anything is written', async () => {
  writeFileSync(join(folder, 'acts'), 'mine');
  await expect(write({ 'acts/a.html': () => 'a' }, folder)).rejects.toThrow(/acts exists and was not written/);
  expect(readdirSync(folder)).toEqual(['acts']);
});

test('only the part of the site that could clash is listed for the check', async () => {
  const listed = [];
  const site = {
    folderOf: (path) => (path.startsWith('downloads/') ? 'downloads/' : ''),
    paths(wanted) {
      listed.push(...['', 'downloads/'].filter(wanted));
      return ['index.html'];
    },
  };
  await checkFolder(folder, () => site);
  expect(listed).toEqual([]);
  writeFileSync(join(folder, 'index.html'), 'mine');
  await expect(checkFolder(folder, () => site)).rejects.toThrow(/index.html exists/);
  expect(listed).toEqual(['']);
});

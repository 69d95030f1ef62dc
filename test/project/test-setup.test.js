import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { isBuilt } from '../../scripts/readiness.mjs';
import { freshDist } from '../setup/fresh-dist.js';
import { scratch } from '../support/small-catalogue.js';

// In two pieces, or this file would itself wait for a build.
const DIST = 'di' + 'st';

it("a test and its children have a fresh path in place of the user's catalogue folder", () => {
  const path = execFileSync(process.execPath, ['-p', 'process.env.QRT_LABELS'], { encoding: 'utf8' }).trim();
  expect([path.startsWith(tmpdir()), existsSync(path)]).toEqual([true, false]);
});

it.each([
  [`packagePath('${DIST}', 'data')`, 1],
  [`new URL('../../${DIST}/src/cli/main.js', import.meta.url)`, 1],
  ["const distance = 'distant';", 0],
])('loading %s twice asks for %i builds', async (source, expected) => {
  let builds = 0;
  const plugin = freshDist(async () => builds++);
  await Promise.all([plugin.transform(source), plugin.transform(source)]);
  expect(builds).toBe(expected);
});

it.each([
  ['changed', (file) => writeFileSync(file, 'new')],
  ['removed', (file) => rmSync(file)],
])('a build is stale once a source is %s', (_, change) => {
  const root = scratch();
  const [source, stamp] = [join(root, 'src', 'a.ts'), join(root, DIST, '.built')];
  for (const file of [source, stamp]) {
    mkdirSync(dirname(file));
    writeFileSync(file, '');
  }
  for (const path of [source, dirname(source)]) utimesSync(path, 1000, 1000);
  utimesSync(stamp, 2000, 2000);
  expect(isBuilt(root)).toBe(true);
  change(source);
  expect(isBuilt(root)).toBe(false);
});

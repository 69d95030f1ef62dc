import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { MAIN, startQrt } from '../support/qrt.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';
import { standIn } from '../support/stand-in.js';

/** In a process of its own, and without blocking ours, in which the stand-in runs. */
const qrt = (...args) => promisify(execFile)(process.execPath, [MAIN, ...args]);

test('after one fetch in two languages, look-up, the template page and a parallel TMX need no flag', async () => {
  const folder = join(scratch(), 'own');
  vi.stubEnv('QRT_LABELS', folder);
  const { baseUrl } = await standIn();
  const fetched = await qrt('fetch', '2023/894', '--lang', 'de', 'it', '--base-url', baseUrl);
  expect(fetched.stdout).toMatch(/in German.*Entries:.*in Italian.*Entries:.*now use it/s);
  expect(fetched.stderr).toMatch(/Downloading 02023R0894-20230505 in German.*part 3 of 3.*Writing /s);

  const lookup = ['lookup', 'S.02.01 C0010/R0030', '--lang', 'it', '--json'];
  const own = await qrt(...lookup);
  expect(JSON.parse(own.stdout).matches[0]).toMatchObject({ act: '2023-894-20230505', label: 'Valori inventati' });
  expect(own.stderr).toContain(folder);
  const shipped = await runQrt(...lookup, '--no-labels');
  expect([JSON.parse(shipped.stdout).matches[0].act, shipped.stderr]).toEqual(['2023-895', '']);

  const { stdout: tmx } = await runQrt('export', '--format', 'tmx', '--from', 'de', '--to', 'it');
  const units = tmx.split('</tu>').filter((unit) => unit.includes('Erfundene Werte'));
  expect(units).toContainEqual(expect.stringMatching(/>parallel<.*Valori inventati/s));

  const [started] = await once(startQrt('serve', '0').stdout, 'data');
  const site = /http:\S+/.exec(started)[0];
  expect(new URL(site).port).not.toBe('8080');
  const page = await fetch(`${site}assets/forms/S.02.01.01.de.js`);
  expect(await page.text()).toMatch(/Erfundene Werte/);
});

test('a fetch that fails exits with 2', async () => {
  const { baseUrl } = await standIn();
  const { status, stdout, stderr } = await runQrt('fetch', '2023/894', '--lang', 'de lv', '--base-url', baseUrl);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('qrt: Cannot fetch 32023R0894 in Latvian.');
});

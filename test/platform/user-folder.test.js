import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userFolder } from '../../src/platform/user-folder.js';

const [HOME, DATA] = [resolve('/home/anna'), resolve('/data')];

test.each([
  ['linux', {}, join(HOME, '.local/share')],
  ['linux', { XDG_DATA_HOME: DATA }, DATA],
  ['darwin', {}, join(HOME, 'Library/Application Support')],
  ['win32', { LOCALAPPDATA: DATA }, DATA],
])('on %s with %j the per-user folder is under %s', (platform, variables, parent) => {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => Object.defineProperty(process, 'platform', { value: real }));
  const environment = { HOME, QRT_LABELS: '', XDG_DATA_HOME: '', ...variables };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  expect(userFolder()).toBe(join(parent, 'qrt-atlas', 'labels'));
});

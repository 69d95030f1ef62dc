import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../../site/build/build.js';

test('a wrong option gets a plain message, and nothing is written', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'qrt-build-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await expect(buildSite({ interfaceLang: 'xx' }, join(folder, 'site'))).rejects.toMatchObject({
    name: 'QrtError',
    code: 'bad-option',
    message: expect.stringContaining('no interface in "xx"'),
  });
  expect(existsSync(join(folder, 'site'))).toBe(false);
});

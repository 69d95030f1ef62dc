import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../../dist/site/build/build.js';
import { fetchAct } from '../../src/index.js';
import { standIn } from '../support/stand-in.js';
import { inBrowser } from './harness.js';

inBrowser(
  'a zip of all that could be fetched',
  () => ({ base: `${pathToFileURL(tmpdir())}/`, close() {} }),
  (visit) => {
    test('finds a fetched instruction from disk', { timeout: 400_000 }, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'qrt-zip-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const [labels, zip] = [join(folder, 'labels'), join(folder, 'atlas.zip')];
      const { baseUrl } = await standIn();
      const { imports, failures } = await fetchAct(undefined, { all: true, labels, baseUrl, retries: 0 });
      expect(imports.map(({ lang }) => lang)).toEqual(['de', 'it']);
      expect(failures).toHaveLength(10);

      await buildSite({ labels }, zip);
      expect(statSync(zip).size).toBeLessThan(40e6);
      for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
        mkdirSync(dirname(join(folder, 'site', path)), { recursive: true });
        writeFileSync(join(folder, 'site', path), bytes);
      }
      const page = await visit(`${folder.slice(tmpdir().length + 1)}/site/index.html`, { locale: 'de-DE' });
      await page.fill('input[type="search"]', 'für diesen Versuch erfunden');
      await page.locator('.hit[href*="templates/S.02.01"]').first().click();
      await page.waitForSelector('#panel :text("Die Werte, die für diesen Versuch erfunden wurden.")');
    });
  },
);

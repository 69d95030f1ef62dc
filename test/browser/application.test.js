import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { installIn } from '../support/installed.js';
import { site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

const asked = [];

/** The example as Vite builds it, with the site in its folder atlas/. */
async function builtExample() {
  const root = installIn(mkdtempSync(join(tmpdir(), 'qrt-app-')));
  cpSync('examples/browser-app', root, { recursive: true });
  const { output } = await build({ root, base: './', logLevel: 'warn', build: { write: false } });
  rmSync(root, { recursive: true });
  const get = (path) => {
    if (path.startsWith('atlas/')) {
      asked.push(path);
      return site.get(path.slice('atlas/'.length));
    }
    const file = output.find(({ fileName }) => fileName === path);
    return file && { type: file.code ? 'text/javascript' : 'text/html', body: file.code ?? file.source };
  };
  return host({ get }, '/app/');
}

inBrowser('an application built by Vite', builtExample, (visit) => {
  test('looks up labels in a site, and loads the templates that it asks for', async () => {
    const page = await visit('index.html', { ready: 'output:text-is("Attività immateriali")' });
    const templates = () => asked.filter((path) => /S\.\d/.test(path));
    expect(templates().filter((path) => !path.includes('/forms/'))).toEqual([
      'atlas/assets/catalogue/2023-895/it/S.02.01.js',
    ]);
    expect(templates().filter((path) => !path.endsWith('S.02.01.js'))).toEqual([]);

    await page.fill('input', 's2301 r10 c10');
    await page.press('input', 'Enter');
    await page.waitForSelector('output:has-text("Capitale sociale ordinario")');
    expect(templates().filter((path) => !/S\.(02|23)\.01/.test(path))).toEqual([]);
  });
});

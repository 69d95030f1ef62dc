import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { installIn } from '../support/installed.js';
import { catalogue, site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

const asked = [];

/** An example as Vite builds it, with the site in its folder atlas/. */
async function builtExample(name, edit = (script) => script) {
  const root = installIn(mkdtempSync(join(tmpdir(), 'qrt-app-')));
  cpSync(`examples/${name}`, root, { recursive: true });
  symlinkSync(resolve('node_modules/i18next'), join(root, 'node_modules', 'i18next'), 'junction');
  writeFileSync(join(root, 'main.js'), edit(readFileSync(join(root, 'main.js'), 'utf8')));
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

inBrowser(
  'an application built by Vite',
  () => builtExample('browser-app'),
  (visit) => {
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
  },
);

for (const taxonomy of ['2.8.2', '2.10.0']) {
  const start = () => builtExample('form-app', (script) => script.replace("= '2.8.2'", `= '${taxonomy}'`));
  inBrowser(`the form application in ${taxonomy}`, start, (visit) => {
    test('switches through five languages with no missing key, and keeps what was chosen', async () => {
      const page = await visit('index.html', { ready: 'select[name=R0050]' });
      await page.selectOption('[name=R0050]', 's2c_GA:LV');
      const [{ rows }] = catalogue.forms.tables('S.01.02.01.01', taxonomy);
      const latvia = { de: 'Lettland', it: 'Lettonia', lv: 'Latvija', et: 'Läti', en: 'Latvia' };
      for (const [lang, country] of Object.entries(latvia)) {
        await page.selectOption('#language', lang);
        await page.waitForSelector(`html[lang=${lang}]`);
        const shown = await page.$$eval('form label', (all) => all.map((label) => label.firstChild.data));
        const expected = rows.map(({ code }) => {
          const { name, headings, origin } = catalogue.name(`S.01.02.01.01 ${code}`, lang, { taxonomy });
          return [`${code} ${[...headings, name].join(' › ')}`, origin === 'working'];
        });
        expect(shown.map((label) => [label.replaceAll('°', ''), label.endsWith('°')])).toEqual(expected);
        expect(await page.textContent('h1')).toContain(catalogue.name('S.01.02.01.01', lang, { taxonomy }).name);
        expect(await page.textContent('[name=R0050] :checked')).toBe(`${country}°`);
        expect(await page.textContent('form')).not.toContain('s2c_');
      }
    });
  });
}

import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, host, inBrowser, isOnScreen, PHONE } from './harness.js';

const GERMAN = { locale: 'de-DE' };

const loaded = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /assets\/((?:forms|texts)\/.*)\.js/.exec(name)?.[1] ?? [])
      .sort(),
  );

inBrowser(
  "a template's own page",
  () => host(site, '/atlas/'),
  (visit) => {
    const open = async (address, options) => {
      const page = await visit(`templates/${address}`, options);
      await page.waitForSelector('#form .grid');
      return page;
    };

    test('labels the form in German, marks each step down, and loads a text only when it is wanted', async () => {
      const page = await open('S.02.01.html', GERMAN);
      const label = (row) =>
        page.$eval(`#${row} + .stub > span`, (span) => [span.textContent, span.lang, span.dataset.mark]);
      expect(await label('R0040')).toEqual(['Latente Steueransprüche', 'de', '*']);
      expect(await label('R0020')).toEqual(['Atliktās iegādes izmaksas', 'lv', 'LV']);
      expect(await loaded(page)).toEqual(['forms/S.02.01.01', 'forms/S.02.01.01.de']);

      await page.click('#C0010-R0100');
      expect(await page.innerText('#panel .cell-text')).toMatch(/^Deutsch · 2015\/2452 · Gruppe.*Aufgehoben.*Aktien/s);
      expect(await page.innerText('#panel')).toMatch(/Betrag.*2\.10\.0.*Übergeordnete Zeile\s+R0070.*R0110.*R0120/s);
      expect((await loaded(page)).filter((name) => /\.(it|lv)\./.test(name))).toEqual([]);
      await page.click('#panel .other-texts summary');
      expect(await page.innerText('.other-texts .origin')).toMatch(
        /^Italienisch · 2023\/895 · Einzelunternehmen In Kraft/,
      );
      await page.click('#panel a:has-text("R0110")');
      await page.waitForSelector('#C0010-R0110[aria-selected]');
    });

    test('the choices of language, variant and scope keep the cell, and a citation names the act', async () => {
      const page = await open('S.02.01.html#C0010-R0040', { permissions: ['clipboard-read', 'clipboard-write'] });
      expect(await page.locator('#field-lang option').allTextContents()).toEqual([
        'German',
        'English (no text)',
        'Estonian (fragments only)',
        'Italian',
        'Latvian',
      ]);
      await page.selectOption('#field-lang', 'lv');
      await page.selectOption('#field-variant', 'S.02.01.02');
      await page.selectOption('#field-scope', 'group');
      await page.waitForSelector(
        '#panel:has-text("S.02.01.02 C0010/R0040") .origin:has-text("Latvian · 2015/2450 · Group")',
      );
      expect(await addressOf(page)).toMatch(/\?variant=S.02.01.02&lang=lv&scope=group#C0010-R0040$/);
      await page.click('#panel .cite');
      await page.waitForSelector('#panel :text("Copied")');
      expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
        /^Implementing Regulation \(EU\) 2015\/2450, Annex III, S.02.01, C0010\/R0040: Atlikt/,
      );
    });

    test('a link to a cell that only another variant has leads to that variant', async () => {
      const page = await open('S.23.01.html#C0010-R0200');
      expect(await page.innerText('#panel h3')).toBe('S.23.01.04 C0010/R0200');
    });

    test('a label whose meaning changed is off the form, and stays as history', async () => {
      const page = await open('S.01.01.html#C0010-R0760', { locale: 'lv' });
      expect(await page.locator('#R0760 + .stub [lang="lv"]').count()).toBe(0);
      await page.waitForSelector('#panel .other-texts[open] .badge.changed');
      expect(await page.textContent('#history')).toContain('R0760');
    });

    test('a claims triangle is a triangle', async () => {
      const page = await open('S.19.01.html');
      const cells = await page.$eval('.grid:not(.single) tbody', ({ rows }) =>
        [...rows].slice(1).map((row) => row.querySelectorAll('td:not(.x)').length),
      );
      expect(cells).toEqual([15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
    });

    test('a wide form shows ten rows on the first screen, and has the full width until a cell is chosen', async () => {
      const page = await open('S.12.01.html', GERMAN);
      expect(await isOnScreen(page.locator('tbody [data-code]').nth(9))).toBe(true);
      expect((await page.locator('.grid-scroll').boundingBox()).width).toBeGreaterThan(1350);
    });

    test('a link far into the largest form shows cell, code and standing, also on a phone', async () => {
      for (const device of [{}, PHONE]) {
        const page = await open('S.27.01.html#C1270-R3400', device);
        await page.waitForSelector('#panel .cell-text');
        for (const part of ['[aria-selected="true"]', '#panel h3', '.identity .code', '.identity .badge'])
          expect(await isOnScreen(page.locator(part)), part).toBe(true);
      }
    });

    test('on paper no word may break, and a crossed-out cell is a character', async () => {
      const page = await open('S.12.01.html');
      await page.emulateMedia({ media: 'print' });
      const breaks = await page.$$eval('.grid th > span', (all) => [
        ...new Set(all.map((span) => getComputedStyle(span)).map((style) => `${style.overflowWrap} ${style.hyphens}`)),
      ]);
      expect(breaks).toEqual(['normal none']);
      expect(await page.$eval('td.x', (cell) => getComputedStyle(cell, '::before').content)).toBe('"×"');
    });

    test('search gives the reader’s language first, and finds a template without text by its topic', async () => {
      const page = await visit('search.html?q=S.06.02+C0121', GERMAN);
      expect(await page.innerText('.hit .where')).toContain('Deutsch');
      await page.fill('#search', 'Cyberdeck');
      await page.click('.hit:has-text("Cyberdeckungen")');
      await arrive(page, 'templates/S.14.03.html');
      expect(await page.innerText('.get-text')).toContain('qrt fetch 2023/894 --lang de');
    });

    test('without JavaScript the first variant is drawn, and the texts are a link away', async () => {
      const page = await visit('templates/S.02.01.html', { javaScriptEnabled: false });
      expect(await page.innerText('#R0040 + .stub')).toBe('Attività fiscali differite');
      expect(await page.isVisible('a[href$="2023-895/it/S.02.01.html"]')).toBe(true);
    });
  },
);

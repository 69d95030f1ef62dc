import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, citation, host, inBrowser, isOnScreen, PHONE } from './harness.js';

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

    test('draws the form in German alone, marks working names, and loads a text only when it is wanted', async () => {
      const page = await open('S.02.01.html', GERMAN);
      const label = (row) => page.$eval(`#${row} + .stub > span`, (span) => [span.textContent, span.className]);
      expect(await label('R0040')).toEqual(['Latente Steueransprüche', '']);
      expect((await label('R0020'))[1]).toBe('working');
      expect(await page.locator('#form .variant :is([lang]:not([lang="de"]), .unnamed)').count()).toBe(0);
      expect(await page.innerText('#form .legend')).toContain('° Arbeitsbezeichnung');
      expect(await loaded(page)).toEqual(['forms/S.02.01.01', 'forms/S.02.01.01.de']);

      await page.click('#C0010-R0100');
      expect(await page.innerText('#panel .cell-text')).toMatch(/^Deutsch · 2015\/2452 · Gruppe.*Aufgehoben.*Aktien/s);
      await page.waitForSelector('#panel .data-point');
      expect(await page.innerText('#panel .name-source')).toMatch(
        /^Amtliche Bezeichnung aus 2015\/2452 \(aufgehoben\)/,
      );
      expect(await page.innerText('#panel')).toMatch(
        /Betrag.*2\.10\.0.*s2md_met:mi\d+.*Übergeordnete Zeile\s+R0070.*R0110.*R0120/s,
      );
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
        'English',
        'Estonian',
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
      expect(await citation(page, '#panel')).toMatch(
        /^Implementing Regulation \(EU\) 2015\/2450, Annex III, S.02.01, C0010\/R0040: Atlikt/,
      );
    });

    test('a link to a cell that only another variant has leads to that variant', async () => {
      const page = await open('S.23.01.html#C0010-R0200');
      expect(await page.innerText('#panel h3')).toBe('S.23.01.04 C0010/R0200');
    });

    test('a label whose meaning changed is off the form, and stays as history', async () => {
      const page = await open('S.01.01.html#C0010-R0760', { locale: 'lv' });
      expect(await page.locator('#R0760 + .stub > span:last-child').getAttribute('class')).toBe('working');
      await page.click('#panel .other-texts summary');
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
      expect(await isOnScreen(page.locator('tbody .code').nth(9))).toBe(true);
      expect((await page.locator('.grid-scroll').boundingBox()).width).toBeGreaterThan(1350);
    });

    test('a link far into the largest form shows cell, code and standing, also on a phone', async () => {
      for (const device of [{}, PHONE]) {
        const page = await open('S.27.01.html#C1270-R3400', device);
        await page.waitForSelector('#panel .future');
        for (const part of ['[aria-selected="true"]', '#panel h3', '.identity .code', '.identity .badge:visible'])
          await expect.poll(() => isOnScreen(page.locator(part)), { message: part }).toBe(true);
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

    test('on paper every sheet has the column heads, and the instructions can follow', async () => {
      const page = await open('S.17.01.html', { locale: 'lv' });
      const rows = await page.locator('.grid tbody tr').count();
      await page.evaluate(() => {
        window.print = () => dispatchEvent(new Event('beforeprint'));
      });
      await page.click('.with-instructions');
      await page.waitForSelector('.grid.print-only', { state: 'attached' });
      await page.emulateMedia({ media: 'print' });
      expect(await page.locator('.grid:visible tbody tr').count()).toBe(rows);
      expect(await page.locator('.grid:visible thead [href="#C0020"]').count()).toBeGreaterThan(2);
      expect(await page.innerText('.instructions')).toContain('R0010');
      await page.evaluate(() => dispatchEvent(new Event('afterprint')));
      expect(await page.locator('.print-only').count()).toBe(0);
    });

    test('the list of tables keeps the focus while arrows go through it, and Enter puts it in the table', async () => {
      const page = await open('S.27.01.html');
      const focused = () =>
        page.$$eval('.grid-table', (all) => all.findIndex((table) => table.contains(document.activeElement)));
      await page.focus('.jump');
      // A busy browser serves input before timers.
      await page.evaluate(() => {
        window.setTimeout = () => 0;
      });
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
      expect(await focused()).toBe(-1);
      await page.keyboard.press('Enter');
      expect(await focused()).toBe(2);
      await page.selectOption('.jump', { index: 9 });
      expect(await focused()).toBe(8);
    });

    test('without an instruction in the reader’s language the panel says so, and others take a click', async () => {
      const page = await open('S.25.01.html#C0030-R0010', { locale: 'et' });
      expect(await page.getAttribute('#panel .get-text a', 'href')).toContain('/ET/TXT/?uri=CELEX:32023R0894');
      expect(await page.locator('#panel .cell-text').count()).toBe(0);
      await page.click('#panel .other-texts summary:has-text("Itaalia, Läti")');
      await page.waitForSelector('#panel .cell-text [lang="it"]');
    });

    test('a closed list has the values of the form, and a repealed act’s options are folded away', async () => {
      const page = await open('S.01.02.html#C0010-R0040', { locale: 'lv' });
      await page.waitForSelector('#panel .values');
      expect(await page.locator('#panel .values li code').allTextContents()).toHaveLength(5);
      await page.waitForSelector('#panel .old-options');
      expect(await page.isVisible('#panel table.options')).toBe(false);
    });

    test('a long list has a filter, and the panel tells what the next taxonomy does to it', async () => {
      const page = await open('S.06.02.html#C0230');
      expect(await page.innerText('#panel .future')).toMatch(/from Q1 2027.*No longer allowed \(982\)/s);
      await page.locator('#panel .values input').first().fill('a0111');
      expect(await page.locator('#panel .values li:visible code').allTextContents()).toEqual(['s2c_NC:A0111']);
    });

    test('a recorded change of meaning is told in the reader’s language, for a cell and for its column', async () => {
      for (const anchor of ['C0520-R2100', 'C0520']) {
        const page = await open(`S.27.01.html#${anchor}`, GERMAN);
        expect(await page.innerText('#panel .future')).toMatch(/Ihre Bedeutung ändert sich.*32,4/s);
      }
    });

    test('search gives the reader’s language first, and finds a template without text by its topic', async () => {
      const page = await visit('search.html?q=S.06.02+C0121', GERMAN);
      expect(await page.innerText('.hit .where')).toContain('Deutsch');
      await page.fill('#search', 'Cyberdeck');
      await page.click('.hit:has-text("Cyberdeckungen")');
      await arrive(page, 'templates/S.14.03.html');
      expect(await page.getAttribute('.get-text a', 'href')).toMatch(/\/DE\/TXT\/\?uri=CELEX:32023R0894$/);
    });

    test('without JavaScript the first variant is drawn, and the texts are a link away', async () => {
      const page = await visit('templates/S.02.01.html', { javaScriptEnabled: false });
      expect(await page.innerText('#R0040 + .stub')).toBe('Deferred tax assets');
      expect(await page.isVisible('a[href$="2023-895/it/S.02.01.html"]')).toBe(true);
    });
  },
);

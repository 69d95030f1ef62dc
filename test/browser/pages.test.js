import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, host, inBrowser, isOnScreen } from './harness.js';

inBrowser(
  'the other pages',
  () => host(site, '/atlas/'),
  (visit) => {
    test('compare keeps the cell, grades each pair, and takes two to four texts', async () => {
      const page = await visit('acts/2015-2452/de/S.05.01.html#C0200-R1200');
      await page.click('.switches .button:not(.to-form)');
      await page.waitForURL(/compare\/S.05.01.*#C0200-R1200$/);
      const row = page.locator('.comparison .current');
      expect(await row.innerText()).toMatch(/Differs\s+DE–IT.*Same code\s+DE–LV.*Sonstige Aufwendungen.*Saldo/s);
      expect(await isOnScreen(row)).toBe(true);
      expect(await page.getAttribute('.trail li:nth-child(2) a', 'href')).toMatch(
        /templates\/S.05.01.html#C0200-R1200$/,
      );
      expect(await page.textContent('.difference:has-text("2015/2452 → 2023/895")')).toMatch(
        /Changed in meaning: \d+C0200\/R1200/,
      );

      await page.check('[value="2023-895.it.solo"]');
      await page.waitForSelector('.comparison thead th:nth-child(5)');
      expect(await page.isDisabled('[value="2015-2450.lv.solo"]')).toBe(true);
      expect(new URL(await addressOf(page)).searchParams.get('texts').split(',')).toHaveLength(4);
      await page.locator('.comparison .label a:has-text("Sonstige Aufwendungen")').first().click();
      await arrive(page, '/atlas/acts/2015-2452/de/S.05.01.html#C0200-R1200');
    });

    test('a warning that a code has changed its meaning leads to the two meanings', async () => {
      const page = await visit('acts/2023-895/it/S.05.01.html#C0200-R1200');
      await page.click('#C0200-R1200 .meaning summary');
      await page.click('#C0200-R1200 .meaning a');
      expect(await page.innerText('.comparison .current')).toMatch(/C0200\/R1200\s+Differs\s+Saldo/);
    });

    test('search loads its data on first use, keeps the query in the address and obeys its filters', async () => {
      const page = await visit('api.html');
      const loaded = () =>
        page.evaluate(() =>
          performance.getEntriesByType('resource').flatMap(({ name }) => /search\/(\w+)/.exec(name)?.[1] ?? []),
        );
      expect(await loaded()).toEqual([]);
      await page.fill('#search', 'R0030');
      await page.keyboard.press('Enter');
      await arrive(page, 'search.html?q=R0030');
      await page.selectOption('[name="lang"]', 'it');
      await page.selectOption('[name="template"]', 'S.02.01');
      await page.fill('#search', 'attivita fiscali');
      expect(await addressOf(page)).toMatch(/\?q=attivita\+fiscali&lang=it&template=S.02.01$/);
      await page.reload();
      expect(await page.locator('.hit-label > mark').first().innerText()).toBe('Attività fiscali');
      expect((await loaded()).sort()).toEqual(['en', 'it']);
      await page.locator('.similar summary').first().click();
      await page.waitForSelector('.similar a');
      const links = await page.$$eval('#results a', (all) => all.map(({ href }) => href));
      expect(links.filter((href) => !/\/it\/S.02.01|templates\/S.02.01.*lang=it/.test(href))).toEqual([]);
    });

    test('the glossary’s filter folds spelling as search does', async () => {
      const page = await visit('glossary.html');
      const found = async (words) => {
        await page.fill('[name=words]', words);
        return page.$$eval('.glossary tbody tr:not([hidden])', (rows) => rows.map(({ id }) => id));
      };
      for (const [printed, typed] of [
        ['Maßnahme', 'Massnahme'],
        ['Rückstellung', 'Rueckstellung'],
        ["dell'", 'dell’'],
      ]) {
        const wanted = await found(printed);
        expect(wanted).not.toEqual([]);
        expect(await found(typed)).toEqual(wanted);
      }
    });

    test('a filing code leads to a cell that allows it, for the period chosen on the home page', async () => {
      const page = await visit('index.html');
      await page.selectOption('#field-taxonomy', '2.10.0');
      await page.goto(new URL('search.html?q=s2c_SE:x95', page.url()).href);
      await page.click('#results .hit:has-text("S.01.02.01.01 C0010/R0040")');
      await page.waitForSelector('#panel .values :text("s2c_SE:x95")');
      expect(await page.inputValue('#field-taxonomy')).toBe('2.10.0');
    });

    test('the suggestions of the home page fit a small laptop', async () => {
      const page = await visit('index.html', { viewport: { width: 1100, height: 700 } });
      await page.fill('#search', 'Bilanz');
      const { x, width } = await page.locator('.suggestions').boundingBox();
      expect([x >= 0, x + width <= 1100]).toEqual([true, true]);
    });

    test('the contents list marks the entry that a link leads to', async () => {
      const page = await visit('acts/2023-895/it/S.32.01.html#C0060');
      await expect.poll(() => page.getAttribute('.contents [aria-current]', 'href')).toBe('#C0060');
    });

    test('what is typed stays text', async () => {
      const page = await visit(`search.html?q=${encodeURIComponent('<img src=x onerror=alert(1)>')}&lang=et`);
      await page.waitForSelector('#status :not([data-t="search.loading"])');
      expect(await page.locator('main img').count()).toBe(0);
    });

    test('translate gives the official equivalent, and says where there is none', async () => {
      const page = await visit('translate.html?from=de&to=it');
      await page.fill('[name="term"]', 'Latente Steueransprüche');
      expect(await page.locator('.terms-found li').first().innerText()).toMatch(
        /attività fiscali differite\s+Same code/,
      );
      await page.fill('[name="term"]', 'Code der Verwahrstelle');
      await page.waitForSelector('#status :text("no official equivalent")');
      await page.selectOption('[name="to"]', 'et');
      await page.waitForSelector('.terms-found li:first-child:has-text("Kontohalduri kood Parallel")');
    });

    test('the duties can be narrowed to what a group files quarterly', async () => {
      const page = await visit('obligations.html?filer=group');
      await page.selectOption('[name="frequency"]', 'quarterly');
      const variants = await page.locator('.duties > tbody > tr:visible > th').allInnerTexts();
      expect(variants).toContain('S.23.01.04');
      expect(variants).not.toContain('S.23.01.01');
      expect(variants).not.toContain('S.32.01.04');
    });

    test('an amended cell shows its history, and says in which language the new wording is at hand', async () => {
      const page = await visit('acts/2015-2450/lv/S.02.02.html#C0020-R0130');
      expect(await page.locator('.entry.current .history').innerText()).toMatch(
        /Replaced.*2016\/1868.*only in: German/s,
      );
      await page.locator('.entry.current .history a').first().click();
      await page.waitForURL(/2016-1868\/de\/amendments.html#/);
      expect(await page.innerText(':target')).toContain('C0020/R0130');
    });
  },
);

import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, citation, host, inBrowser, isOnScreen, PHONE, suggested } from './harness.js';

const BALANCE_SHEET = 'acts/2023-895/it/S.02.01.html';

const switchTo = (page, name) => page.locator('.switches').getByRole('link', { name, exact: true }).click();

inBrowser(
  'a template page',
  () => host(site),
  (visit) => {
    test("a cell of a grid leads to that cell on today's form, in its variant, scope and language", async () => {
      const page = await visit('acts/2015-2450/lv/S.02.01.html');
      await page.click('[id="S.02.01.02"] td > [href$="#C0010-R0040"]');
      await arrive(page, 'templates/S.02.01.html?variant=S.02.01.02&lang=lv&scope=solo#C0010-R0040');
      await page.waitForSelector('#panel :text("S.02.01.02 C0010/R0040")');
    });

    test('so does a cell of a very large grid; without JavaScript, which cannot find it there, its variant does', async () => {
      const path = 'acts/2015-2450/lv/S.27.01-group.html';
      const form = 'templates/S.27.01.html?variant=SR.27.01.01&lang=lv&scope=group';
      const page = await visit(path);
      await page.click('[id="SR.27.01.01"] td > [href$="#C0090-R0400"][aria-label="Today’s form"]');
      await arrive(page, `${form}#C0090-R0400`);
      const plain = await visit(path, { javaScriptEnabled: false });
      await plain.locator('.twin').first().click();
      await plain.waitForSelector('[id="S.27.01.04"] :target [href="#R0400"]');
      await plain.click('[id="SR.27.01.01"] > .on-form');
      await plain.waitForURL((url) => url.href.endsWith(form));
    });

    test('an instruction gives its citation, and leads to its cell on the form', async () => {
      const page = await visit(`${BALANCE_SHEET}#C0010-R0040`, { permissions: ['clipboard-read', 'clipboard-write'] });
      expect(await citation(page, '.entry.current')).toBe(
        `Implementing Regulation (EU) 2023/895, Annex II, S.02.01, C0010/R0040: Attività fiscali differite. ${await addressOf(page)}`,
      );
      await page.click('.entry.current .on-form');
      await page.waitForSelector('#panel :text("Attività fiscali differite")');
    });

    test.each([
      ['2023-895/it/S.17.01.html#C0160-R0320', '.entry.current:has(#C0160-R0320) .entry-head'],
      ['2023-895/it/S.02.01.html?variant=S.02.01.02#C0010-R0030', '#C0010-R0030.current .entry-head'],
      ['2015-2450/lv/S.02.01.html?variant=S.02.01.02#R0030', '[id="S.02.01.02"] .current:has(> [href="#R0030"])'],
      ['2015-2450/lv/S.02.01.html?variant=S.02.01.02', '[id="S.02.01.02"] > h3'],
      ['branch-errata/de/S.01.01.html#C0010-R0070', '.point.current[data-lines~="R0070"] .entry-head'],
    ])('%s shows its place, also on a phone', async (address, place) => {
      for (const device of [{}, PHONE]) {
        const page = await visit(`acts/${address}`, device);
        await expect.poll(() => isOnScreen(page.locator(place))).toBe(true);
        expect(await page.locator('.missing-cell').count()).toBe(0);
      }
    });

    test('the switches for scope, language and act keep the cell', async () => {
      const page = await visit(`${BALANCE_SHEET}#C0010-R0030`);
      await switchTo(page, 'Group');
      await arrive(page, 'it/S.02.01-group.html#C0010-R0030');
      await switchTo(page, 'Latvian');
      await arrive(page, '2015-2450/lv/S.02.01-group.html#C0010-R0030');
      expect(await page.innerText('.entry.current')).toContain('Nemateriālie aktīvi');
      expect(await page.locator('.notice.warning').first().innerText()).toMatch(
        /Repealed from 31 December 2023.*2023\/894/,
      );
      await switchTo(page, '2015/2452');
      await arrive(page, '2015-2452/de/S.02.01.html#C0010-R0030');
      expect(await page.innerText('.entry.current')).toContain('Immaterielle Vermögenswerte');
    });

    test("a switch to a mere fragment says so, and today's form opens at the same cell", async () => {
      const page = await visit(`${BALANCE_SHEET}#C0010-R0030`);
      expect(await page.innerText('.switches')).toMatch(/German\s+Estonian fragments only\s+Italian/);
      await switchTo(page, 'Today’s form');
      await arrive(page, 'templates/S.02.01.html?lang=it&scope=solo#C0010-R0030');
    });

    test('a cell that the text lacks is said to be missing', async () => {
      const page = await visit(`${BALANCE_SHEET}#C0020-R0010`);
      expect(await page.innerText('.missing-cell')).toContain('nothing for C0020/R0010');
    });

    test('the keyboard alone leads from search through the grid to the instruction', async () => {
      const page = await visit('index.html', { locale: 'it' });
      await page.keyboard.press('/');
      await page.keyboard.type("attivita immateriali diverse dall'avviamento");
      await suggested(page, "attivita immateriali diverse dall'avviamento");
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await arrive(page, '#C0010-R0030');
      await page.waitForSelector('#panel .cell-text');
      await page.keyboard.press('ArrowDown');
      expect(await page.innerText('#panel .cell-text')).toContain('Attività fiscali differite');
      await page.keyboard.press('Enter');
      expect(await page.evaluate(() => document.activeElement.id)).toBe('panel');
      await page.keyboard.press('Escape');
      await page.keyboard.press('PageUp');
      expect(await page.innerText('#panel h3')).toBe('S.02.01.01 C0010');
      await page.keyboard.press('Tab');
      expect(await page.evaluate(() => document.activeElement.closest('.grid'))).toBeNull();
      await page.keyboard.press('Control+k');
      expect(await page.evaluate(() => document.activeElement.id)).toBe('search');
    });

    test('a link among the instructions stays among them', async () => {
      const page = await visit(BALANCE_SHEET);
      await page.click('.contents [href="#C0010-R0510"]');
      await expect.poll(() => isOnScreen(page.locator('#C0010-R0510'))).toBe(true);
      await expect.poll(() => page.getAttribute('.switches :text-is("Group") >> ..', 'href')).toMatch(/#C0010-R0510$/);
    });

    test("the interface follows the browser, then the reader's choice, and leaves the text alone", async () => {
      const page = await visit(BALANCE_SHEET, { locale: 'de-AT' });
      const state = () =>
        page.evaluate(() => [
          document.documentElement.lang,
          document.querySelector('#instructions').textContent,
          document.querySelector('#C0010-R0030 .text').lang,
        ]);
      expect(await state()).toEqual(['de', 'Hinweise', 'it']);
      await page.selectOption('#interface-language', 'et');
      await page.click('#theme');
      await page.reload();
      await page.waitForSelector('html.ready[data-theme="dark"]');
      expect(await state()).toEqual(['et', 'Juhised', 'it']);
    });

    test("without JavaScript a row's code is a link to its instruction", async () => {
      const page = await visit(BALANCE_SHEET, { javaScriptEnabled: false });
      await page.click('.grid [href="#R0040"]');
      expect(await page.innerText('.entry:has(> :target)')).toContain('Attività fiscali differite');
      expect(await page.locator('button:visible').count()).toBe(0);
    });

    test('on paper the whole grid shows, and no control', async () => {
      const page = await visit(BALANCE_SHEET);
      await page.emulateMedia({ media: 'print' });
      expect(await page.locator('nav:visible, button:visible, input:visible').count()).toBe(0);
      expect(await page.$eval('.grid-scroll', (grid) => grid.scrollHeight - grid.clientHeight)).toBe(0);
    });
  },
);

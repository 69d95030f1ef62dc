import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, arrive, host, inBrowser, isOnScreen, PHONE } from './harness.js';

const BALANCE_SHEET = 'acts/2023-895/it/S.02.01.html';

const switchTo = (page, name) => page.locator('.switches').getByRole('link', { name, exact: true }).click();

inBrowser(
  'a template page',
  () => host(site),
  (visit) => {
    test('a click on a cell shows its instruction, its link and its citation', async () => {
      const page = await visit(BALANCE_SHEET, { permissions: ['clipboard-read', 'clipboard-write'] });
      await page.click('.grid [href="#C0010-R0040"]');
      expect(await page.innerText('#panel')).toContain('Attività fiscali differite');
      expect(await addressOf(page)).toMatch(/S.02.01.html#C0010-R0040$/);
      await page.locator('#panel').getByText('Copy citation').first().click();
      await page.waitForSelector('#panel :text("Copied")');
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
        `Implementing Regulation (EU) 2023/895, Annex II, S.02.01, C0010/R0040: Attività fiscali differite. ${await addressOf(page)}`,
      );
    });

    test('a link to a cell far inside a wide grid shows it clear of the sticky headers, also on a phone', async () => {
      for (const device of [{}, PHONE]) {
        const page = await visit('acts/2023-895/it/S.17.01.html#C0160-R0320', device);
        expect(await page.innerText('#panel h3')).toBe('S.17.01.02 C0160/R0320');
        for (const part of ['[aria-selected="true"]', 'tbody .crossed', '#panel h3']) {
          expect(await isOnScreen(page.locator(part)), part).toBe(true);
        }
      }
    });

    test('the switches for scope, language, variant and act keep the cell', async () => {
      const page = await visit(`${BALANCE_SHEET}#C0010-R0030`);
      await switchTo(page, 'Group');
      await arrive(page, 'it/S.02.01-group.html#C0010-R0030');
      await switchTo(page, 'Latvian');
      await arrive(page, '2015-2450/lv/S.02.01-group.html#C0010-R0030');
      expect(await page.innerText('#panel')).toContain('Nemateriālie aktīvi');
      expect(await page.locator('.notice.warning').first().innerText()).toMatch(
        /Repealed from 31 December 2023.*2023\/894/,
      );
      await page.click('#variants :text-is("S.02.01.02")');
      expect(await page.innerText('#panel h3')).toBe('S.02.01.02 C0010/R0030');
      await switchTo(page, '2015/2452');
      await arrive(page, '2015-2452/de/S.02.01.html?variant=S.02.01.02#C0010-R0030');
      expect(await page.innerText('.entry.current')).toContain('Immaterielle Vermögenswerte');
    });

    test("a switch to a mere fragment says so, and today's form opens at the same cell", async () => {
      const page = await visit(`${BALANCE_SHEET}#C0010-R0030`);
      expect(await page.innerText('.switches')).toMatch(/German\s+Estonian fragments only\s+Italian/);
      await switchTo(page, 'Today’s form');
      await arrive(page, 'templates/S.02.01.html#C0010-R0030');
    });

    test('a cell that the text lacks is said to be missing', async () => {
      const page = await visit(`${BALANCE_SHEET}#C0020-R0010`);
      expect(await page.innerText('.missing-cell')).toContain('nothing for C0020/R0010');
    });

    test('the keyboard alone leads from search through the grid to the instruction', async () => {
      const page = await visit('index.html');
      await page.keyboard.press('/');
      await page.keyboard.type("attivita immateriali diverse dall'avviamento");
      await page.waitForSelector('.hit:first-child :text("avviamento")');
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
      expect(await isOnScreen(page.locator('#C0010-R0510'))).toBe(true);
      expect(await page.getAttribute('.switches :text-is("Group") >> ..', 'href')).toMatch(/#C0010-R0510$/);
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

    test('without JavaScript a cell is a link to its instruction', async () => {
      const page = await visit(BALANCE_SHEET, { javaScriptEnabled: false });
      await page.click('.grid [href="#C0010-R0040"]');
      expect(await page.innerText(':target')).toContain('Attività fiscali differite');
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

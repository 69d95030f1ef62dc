import { expect, test } from 'vitest';
import { site } from '../support/shipped-site.js';
import { addressOf, citation, host, inBrowser } from './harness.js';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** What the page shows, and the end of its address. */
const stateOf = (page) =>
  page.evaluate(() => {
    const value = (name) => document.querySelector(`#field-${name}`).value;
    const cell = document.querySelector('[aria-selected="true"]');
    return {
      address: location.search + location.hash,
      variant: document.querySelector('#form .variant')?.id,
      lang: value('lang'),
      scope: value('scope'),
      period: value('taxonomy'),
      cell: cell && document.querySelector('#panel').dataset.cell,
      table: [...document.querySelectorAll('.grid-table')].findIndex((table) => table.contains(cell)) + 1,
    };
  });

const shows = (page, state) => expect.poll(() => stateOf(page)).toMatchObject(state);

/** The page is in a state, and is so again after a reload. */
async function keeps(page, state) {
  await shows(page, state);
  const before = await stateOf(page);
  await page.reload();
  await shows(page, before);
}

inBrowser(
  'the address of a form',
  () => host(site, '/atlas/'),
  (visit) => {
    const open = (address, options) => visit(`templates/${address}`, options);

    test('a named variant stays though it lacks the cell, and offers the variant that has it', async () => {
      const page = await open('S.23.01.html?lang=it#C0010-R0580');
      await shows(page, { variant: 'S.23.01.01', cell: 'C0010/R0580' });
      await page.selectOption('#field-variant', 'S.23.01.04');
      const group = { variant: 'S.23.01.04', cell: null, address: '?variant=S.23.01.04&lang=it#C0010-R0580' };
      await keeps(page, group);
      await page.click('#panel a:text-is("S.23.01.01 C0010/R0580")');
      await shows(page, { variant: 'S.23.01.01', cell: 'C0010/R0580', lang: 'it' });
      await page.goBack();
      await shows(page, group);
    });

    test('a scope chooses its variant, and leaves the address with it', async () => {
      const page = await open('S.23.01.html?scope=group#R0010');
      await keeps(page, { variant: 'S.23.01.04', scope: 'group', cell: 'R0010' });
      await page.selectOption('#field-variant', 'S.23.01.01');
      await keeps(page, { scope: 'solo', cell: 'R0010', address: '?variant=S.23.01.01#R0010' });
    });

    test('Back restores variant, language and cell within one page', async () => {
      const page = await open('S.02.01.html?lang=it#C0010-R0100');
      await page.click('#panel a:has-text("R0110")');
      await shows(page, { cell: 'C0010/R0110' });
      await page.selectOption('#field-variant', 'S.02.01.02');
      await page.selectOption('#field-lang', 'lv');
      const second = { variant: 'S.02.01.02', lang: 'lv', cell: 'C0010/R0110' };
      await shows(page, second);
      await page.goBack();
      await shows(page, { variant: 'S.02.01.01', lang: 'it', cell: 'C0010/R0100' });
      await page.goForward();
      await shows(page, second);
    });

    test('a chosen period is kept after a reload, on other forms and in search', async () => {
      const page = await open('S.02.01.html#C0010-R0040');
      await shows(page, { period: '2.8.2' });
      await page.selectOption('#field-taxonomy', { label: 'from Q1 2027' });
      await keeps(page, { period: '2.10.0', cell: 'C0010/R0040', address: '?taxonomy=2.10.0#C0010-R0040' });
      await page.goto(new URL('S.06.04.html', await addressOf(page)).href);
      await shows(page, { period: '2.10.0', address: '?taxonomy=2.10.0' });
      expect(await page.locator('#R0030').count()).toBe(0);
      const rule = encodeURIComponent('{S.06.04.01,r0010,c0010} > {S.06.04.01,r0030,c0010}');
      await page.goto(new URL(`../search.html?q=${rule}`, await addressOf(page)).href);
      expect(await page.innerText('.hit:has-text("R0030") .remark')).toContain('2.10.0');
      expect(await page.inputValue('#field-taxonomy')).toBe('2.10.0');
    });

    test('a dropped line leads to where it was, and Back returns', async () => {
      const page = await open('S.06.04.html?taxonomy=2.10.0#C0010-R0030');
      await page.click('#panel a:has-text("S.06.04.01 C0010/R0030 · up to the year 2026")');
      await shows(page, { period: '2.8.2', cell: 'C0010/R0030' });
      expect(await page.innerText('#panel .future')).toContain('dropped');
      await page.goBack();
      await shows(page, { period: '2.10.0', cell: null });
    });

    test('a template that the period lacks is drawn as the other has it, under a warning', async () => {
      const page = await open('S.21.01.html?taxonomy=2.10.0');
      expect(await page.innerText('.other-period')).toMatch(/^S.21.01 is not filed.*up to the year 2026$/);
      await page.selectOption('#field-taxonomy', '2.8.2');
      await page.waitForSelector('.other-period', { state: 'detached' });
    });

    test('a code that two tables have stays in the table where it was chosen', async () => {
      const page = await open('S.06.02.html');
      await page.locator('.grid [href="#C0040"]').nth(1).click();
      await keeps(page, { table: 2, cell: 'C0040', address: '?table=S.06.02.01.02#C0040' });
      await page.locator('.grid [href="#C0040"]').first().click();
      await keeps(page, { table: 1, address: '#C0040' });
    });

    test('a cell opens in the later table that has it, also with the code of its sheet', async () => {
      const page = await open('S.19.01.html#C0170-R0150-Z0010');
      await keeps(page, { table: 2, cell: 'C0170/R0150', address: '#C0170-R0150' });
    });

    test('what the form cannot show leaves the address, and a row may come before its column', async () => {
      const page = await open('S.23.01.html?variant=S.23.01.06&lang=xx&table=7#R0010-C0010');
      await keeps(page, { lang: 'en', address: '?variant=S.23.01.04#C0010-R0010' });
    });

    test('a template that an instruction names opens in the same language and scope', async () => {
      const page = await open('S.02.02.html?lang=lv&scope=group');
      await page.click('#remarks summary');
      const link = page.locator('#remarks .entry > .text a[href*="/templates/"]').first();
      expect(await link.getAttribute('href')).toMatch(/lang=lv&scope=group/);
    });

    test('the panel’s link, a citation and the list of variants keep language, scope and cell', async () => {
      const page = await open('S.02.01.html?scope=group#C0010-R0040', { locale: 'lv', ...CLIPBOARD });
      await page.waitForSelector('#panel .cell-text');
      const place = (await addressOf(page)).replace(/\?.*#/, '?variant=S.02.01.01&lang=lv&scope=group#');
      expect(await page.$eval('#panel h3 a', ({ href }) => href)).toBe(place);
      expect((await citation(page, '#panel')).split(' ').at(-1)).toBe(place);
      await page.click('#panel .other-texts summary');
      expect(await citation(page, '.other-texts .cell-text:has(.entry [lang="it"])')).toMatch(/&lang=it&scope=/);
      await page.click('a[data-variant="S.02.01.02"]');
      await shows(page, { variant: 'S.02.01.02', scope: 'group', cell: 'C0010/R0040' });
    });
  },
);

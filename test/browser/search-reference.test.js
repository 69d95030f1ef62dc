import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOfCell } from '../../src/catalogue/forms/cells.js';
import { familyOf, variantOf } from '../../src/model/template.js';
import { shippedCatalogue } from '../../src/open/open.js';
import { site } from '../support/shipped-site.js';
import { host, inBrowser } from './harness.js';

const { forms } = shippedCatalogue();
const { version, templates } = forms.taxonomy();
const draw = (items, numRuns, seed) => fc.sample(fc.noBias(fc.constantFrom(...items)), { numRuns, seed });

/** Ten cells each of twenty forms, since loading a form takes longest. Every second form is typed with its variant. */
const drawn = draw(templates, 20, 1).flatMap((template, at) => {
  const variants = forms.form(template).variants.map(({ code }) => code);
  const [typed] = at % 2 ? draw(variants, 1, at) : [template];
  return draw(forms.allCells(version, typed), 10, at).map((cell) => ({ template: typed, cell: codeOfCell(cell) }));
});

const linksOf = (page, selector) =>
  page.locator(selector).evaluateAll((links) => links.map(({ href }) => href.replace(/.*templates\//, '')));

async function searchFor(page, query, shown) {
  await page.fill('#search', query);
  await page.waitForFunction((code) => document.querySelector('#results code')?.textContent === code, shown);
}

inBrowser(
  'a search for a reference',
  () => host(site),
  (visit) => {
    test('lands on each of 200 random cells', async () => {
      const page = await visit('search.html');
      // Done inside the pages, since a call to the browser for each step takes longer than the step.
      const links = await page.evaluate(async (cells) => {
        const [box, results] = [document.querySelector('#search'), document.querySelector('#results')];
        const links = [];
        for (const { template, cell } of cells) {
          box.value = `${template} ${cell.replace('/', ' ')}`;
          box.dispatchEvent(new Event('input', { bubbles: true }));
          await new Promise((shown) => new MutationObserver(shown).observe(results, { childList: true }));
          links.push(results.querySelector('a').href);
        }
        return links;
      }, drawn);
      for (const [at, { template, cell }] of drawn.entries()) {
        await page.goto(links[at]);
        const { variant, chosen } = await page.evaluate(async (code) => {
          while (document.querySelector('#panel').dataset.cell !== code) await new Promise((go) => setTimeout(go, 5));
          const chosen = document.querySelectorAll('.grid [aria-selected="true"]').length;
          return { variant: document.querySelector('#field-variant').value, chosen };
        }, cell);
        const opened = variantOf(template) ? variant : familyOf(variant);
        expect({ opened, chosen }, `${template} ${cell}`).toEqual({ opened: template, chosen: 1 });
      }
    });

    test('opens a hit on a range at the typed cell, in the typed variant', async () => {
      const page = await visit('search.html?lang=it');
      await searchFor(page, 'S.19.01.21 C0020 R0170', 'S.19.01.21 C0020/R0170');
      expect((await linksOf(page, '#results .hit')).slice(0, 2)).toEqual(
        Array(2).fill('S.19.01.html?variant=S.19.01.21&lang=it#C0020-R0170'),
      );
    });

    test('offers a cell that has no text first under the search box', async () => {
      const page = await visit('api.html');
      await page.fill('#search', 'S.25.04 R0010 C0010');
      await page.waitForSelector('#suggestions .hit');
      expect((await linksOf(page, '#suggestions .hit'))[0]).toBe('S.25.04.html#C0010-R0010');
    });

    test('links and names each row of a pasted range, in the chosen language', async () => {
      const page = await visit('search.html?lang=it');
      await searchFor(page, 'sum({{S.02.01.02.01, r0110-0140, c0010}}) > 0', 'S.02.01.02.01 C0010/R0110');
      const links = ['R0110', 'R0120', 'R0130', 'R0140'].map(
        (row) => `S.02.01.html?variant=S.02.01.02&lang=it#C0010-${row}`,
      );
      expect(await linksOf(page, '#results a')).toEqual(links);
      expect(await linksOf(page, '.explained a')).toEqual(links);
      expect(await page.innerText('.explained')).toMatch(/c0010\}\} [^?]*Non quotati[^?]*Titoli di Stato/);
    });

    test('asks for the template of a rule that has none', async () => {
      const page = await visit('search.html?lang=it');
      await searchFor(page, '{r0100} = {r0110} + {r0120}', 'R0100');
      expect(await page.innerText('#status')).toMatch(/no template/);
      await page.selectOption('[name=template]', 'S.02.01');
      await page.waitForSelector('#results a[href$="S.02.01.html?lang=it#R0110"]');
    });
  },
);

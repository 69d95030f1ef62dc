import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Atlas } from '../../site/model/atlas.js';
import { cellAnchor } from '../../site/paths.js';
import { placeAt } from '../../site/place.js';
import { linesOf } from '../../src/model/form.js';
import { catalogue, site } from '../support/shipped-site.js';

const atlas = new Atlas(catalogue);
const keys = atlas.templateCodes.flatMap((template) => atlas.textsOf(template));
const points = catalogue.records({ kind: 'amendment' });

const read = async (path) => (await site.get(path)).body;
const linksIn = (html, path) =>
  [...html.matchAll(/ href="([^"]*)"/g)].map(
    ([, href]) => new URL(href.replaceAll('&#x26;', '&'), `https://site.test/${path}`),
  );

async function headingOf({ act, lang, id }) {
  const page = await read(`acts/${act}/${lang}/amendments.html`);
  const start = page.indexOf('<h3', page.indexOf(` id="${id}"`));
  return page.slice(start, page.indexOf('</h3>', start));
}

test("an act's page for a template is at most 100 kB gzipped, with all that it loads at first", async () => {
  const weightOf = async (path) => gzipSync(await read(path)).length;
  let assets = 0;
  for (const file of ['act.js', 'locales/lv.act.js', 'site.css', 'early.js', 'icon.svg'])
    assets += await weightOf(`assets/${file}`);
  const heavy = [];
  for (const { path } of keys) {
    const weight = assets + (await weightOf(path));
    if (weight > 100_000) heavy.push(`${path}: ${weight}`);
  }
  expect(heavy).toEqual([]);
});

test("a link to today's form names a cell that it has, and the page's language and scope", async () => {
  let count = 0;
  const wrong = [];
  for (const key of keys) {
    const [form] = catalogue.forms.formsOf(key.template);
    const tables = form?.variants.flatMap(({ code, tables }) =>
      tables.map((table) => ({ variant: code, codes: new Set(linesOf(table).map((line) => line.code)) })),
    );
    const html = (await read(key.path)).replace(/<article class="entry point".*?<\/article>/gs, '');
    for (const url of linksIn(html, key.path).filter(
      ({ pathname, hash }) => pathname.startsWith('/templates/') && hash,
    )) {
      const { variant, cell, lang, scope = null } = placeAt(url);
      const holds = (table) =>
        (!variant || table.variant === variant) && cell.split('/').every((code) => table.codes.has(code));
      if (!tables.some(holds) || lang !== key.lang || scope !== key.scope) wrong.push(`${key.path}: ${url}`);
      count++;
    }
  }
  expect(count).toBeGreaterThan(10_000);
  expect(wrong.slice(0, 20)).toEqual([]);
});

test("every cell that a point changes has an anchor on the amending act's page for its template", async () => {
  const missing = [];
  for (const point of points) {
    for (const { template, codes } of point.targets.filter((target) => target.template)) {
      for (const scope of point.scopes ?? [point.scope ?? catalogue.scopeOfVariant(template, point.act)]) {
        const page = await read(atlas.nearestText(point, template, scope).path);
        const lacking = codes.filter((cell) => !page.includes(` id="${cellAnchor(cell)}"`));
        missing.push(...lacking.map((cell) => `${point.id} ${template} ${cell}`));
      }
    }
  }
  expect(missing).toEqual([]);
});

test("a point's heading links each template that it changes at a changed cell", async () => {
  const lacking = [];
  for (const point of points) {
    const places = linksIn(await headingOf(point), '').map(placeAt);
    for (const { template, codes } of point.targets.filter((target) => target.codes.length > 0)) {
      if (!places.some((place) => place?.cell === codes[0])) lacking.push(`${point.id} ${template}`);
    }
  }
  expect(lacking).toEqual([]);
});

test("a point that changes a group's variant links to the group's page", async () => {
  const heading = await headingOf(points.find(({ id }) => id === '2016-1868.de.amendment.V.1-a'));
  expect(heading).toContain('2015-2450/lv/S.01.01-group.html?variant=SR.01.01.04#R0840"');
});

test('the heading of a point that changes no template has no empty link or stray comma', async () => {
  const heading = await headingOf(points.find(({ id }) => id === 'branch-errata.de.amendment.1'));
  expect(heading.replace(/<[^>]*>/g, '')).toBe('(1) 1.74(a)');
  expect(heading.match(/<a/g)).toHaveLength(1);
});

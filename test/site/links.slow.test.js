import { beforeAll, expect, test } from 'vitest';
import { Atlas } from '../../site/model/atlas.js';
import { anchorCell, recordPath } from '../../site/paths.js';
import { catalogue, site } from '../support/shipped-site.js';

const ROOT = 'https://site.test/sub/';
const OUTSIDE = ['https://eur-lex.europa.eu', 'https://www.eiopa.europa.eu'];
const { furtherPages } = new Atlas(catalogue);
const paths = new Set(site.paths());
const pages = new Map();

const valuesOf = (html, names) =>
  [...html.matchAll(new RegExp(` (?:${names})="([^"]*)"`, 'g'))].map(([, value]) => value.replaceAll('&#x26;', '&'));

beforeAll(async () => {
  for (const path of [...paths].filter((each) => each.endsWith('.html'))) {
    const { body } = await site.get(path);
    const ids = valuesOf(body, 'id');
    pages.set(path, {
      hasCommand: /\b(?:qrt|npm|npx) [a-z]+/.test(body),
      ids: new Set(ids),
      idCount: ids.length,
      links: new Set(valuesOf(body, 'href|src|action')),
    });
  }
});

function isAlive(url) {
  const path = url.href.startsWith(ROOT) ? url.pathname.slice('/sub/'.length) : '';
  // A form is drawn by its script; template-page.slow.test.js follows the links to its cells.
  if (path.startsWith('templates/') && anchorCell(url.hash.slice(1))) return paths.has(path);
  return paths.has(path) && (url.hash === '' || Boolean(pages.get(path)?.ids.has(url.hash.slice(1))));
}

test('no link or anchor is dead, and only EUR-Lex and EIOPA are linked to outside', () => {
  const links = [...pages].flatMap(([path, page]) => [...page.links].map((link) => [path, new URL(link, ROOT + path)]));
  const dead = links.filter(([, url]) => !OUTSIDE.includes(url.origin) && !isAlive(url));
  expect(links.length).toBeGreaterThan(10_000);
  expect(dead.slice(0, 20).map(([path, url]) => `${path}: ${url}`)).toEqual([]);
});

test('no page has an id twice', () => {
  expect([...pages].filter(([, { ids, idCount }]) => ids.size !== idCount).map(([path]) => path)).toEqual([]);
});

test('every record has a place, at the address that search gives it', () => {
  const addresses = catalogue.records().map((record) => recordPath(record, furtherPages));
  expect(addresses.filter((address) => !isAlive(new URL(address, ROOT))).slice(0, 20)).toEqual([]);
});

test('every cell of an instruction has an anchor', () => {
  const addresses = catalogue
    .records({ kind: 'instruction' })
    .flatMap((record) => record.codes.map((cell) => recordPath({ ...record, codes: [cell] }, furtherPages)));
  expect(addresses.filter((address) => !isAlive(new URL(address, ROOT))).slice(0, 20)).toEqual([]);
});

test('a path that is not in the map gives nothing', async () => {
  for (const path of ['../package.json', 'assets/../index.html', '__proto__', 'acts/']) {
    expect(await site.get(path)).toBeUndefined();
  }
  expect(await site.get('')).toEqual(await site.get('index.html'));
});

test('only the pages for developers and for whoever builds the site show a command', () => {
  expect(
    [...pages]
      .filter(([, { hasCommand }]) => hasCommand)
      .map(([path]) => path)
      .sort(),
  ).toEqual(['api.html', 'setup.html']);
});

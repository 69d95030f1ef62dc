import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { translatorOf } from '../../src/index.js';
import { openCatalogueAt } from '../../src/open/portable/node.js';
import { catalogue, site } from '../support/shipped-site.js';
import { scratch } from '../support/small-catalogue.js';

const CELL = 'S.02.01 C0010/R0030';

/** The site on loopback. `instead` may give another status and body for a path. */
async function served(instead = () => undefined) {
  const asked = [];
  const server = createServer(async ({ url }, response) => {
    asked.push(url);
    const file = await site.get(url.slice(1));
    const [status, body] = instead(url) ?? [file ? 200 : 404, file?.body];
    response.writeHead(status).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}

const QUESTIONS = [
  ['label', CELL, 'it'],
  ['label', CELL, 'et'],
  ['lookup', 'S.05.01 R1200'],
  ['lookup', 'S.06.02 C0120', { amended: true }],
  ['lookup', 'S.22.01 R9990', { lang: 'de' }],
  ['explain', '{S.23.01.22.01,r0010,c0030} > {S.17.01.01.01,r0010,c0020}', { lang: 'it' }],
  ['search', 'riserve tecniche', { lang: 'it' }],
  ['searchReport', 'latente Steuern', { lang: 'de' }],
  ['name', 'S.14.02 C0010', 'et'],
  ['nameBundle', 'lv', { template: 'S.01.02', taxonomy: '2.10.0' }],
  ['compare', 'S.25.01 R0010'],
  ['obligations', { filer: 'group' }],
  ['changes', { template: 'S.28.01' }],
  ['records', { lang: 'et' }],
  ['templates', { lang: 'de' }],
  ['filings', { frequency: 'quarterly' }],
];

it.each([
  ['a site', async () => (await served()).url],
  ["the package's data folder", () => 'dist/data'],
])('%s answers questions put all at once as the shipped catalogue does', async (_, place) => {
  const portable = await openCatalogueAt(await place());
  expect(await Promise.all(QUESTIONS.map(([name, ...input]) => portable[name](...input)))).toEqual(
    QUESTIONS.map(([name, ...input]) => catalogue[name](...input)),
  );
  await expect(portable.lookup('no code')).rejects.toMatchObject({ name: 'QrtError', code: 'bad-reference' });
});

it('translates from a site, and asks for no file twice', async () => {
  const { url, asked } = await served();
  const portable = await openCatalogueAt(url);
  const [translation] = await Promise.all([portable.translate('Bilanz', { to: 'it' }), portable.lookup(CELL)]);
  expect(translation).toEqual(translatorOf(catalogue).translate('Bilanz', { to: 'it' }));
  expect(new Set(asked).size).toBe(asked.length);
});

it("reads a site's folder", async () => {
  const folder = join(scratch(), 'my site #1');
  for (const path of site.paths().filter((each) => /^assets\/catalogue\/(?!2015-2450.*S\.)/.test(each))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), (await site.get(path)).body);
  }
  for (const place of [folder, pathToFileURL(folder)]) {
    const portable = await openCatalogueAt(place);
    expect(await portable.label(CELL, 'it')).toBe('Attività immateriali');
    await expect(portable.label(CELL, 'lv')).rejects.toThrow(/lv\/S\.02\.01\.json .* the file is missing/);
  }
});

it.each([
  [503, ''],
  [200, '<!doctype html>'],
  [200, "(self.qrtAtlas ??= {})['catalogue/2023-895/it/S.02.01'] = 'eJzs';"],
])('a file that comes with status %i as %j is an error, not a gap, and is asked for again', async (...fault) => {
  const faults = [fault];
  const { url } = await served((path) => (path.includes('S.02.01') ? faults.pop() : undefined));
  const portable = await openCatalogueAt(url);
  await expect(portable.label(CELL, 'it')).rejects.toMatchObject({ code: 'not-loaded' });
  expect(await portable.label(CELL, 'it')).toBe('Attività immateriali');
});

it('says so where there is no catalogue', async () => {
  const { url } = await served((path) => (path.startsWith('/app/') ? [200, '<!doctype html>'] : undefined));
  for (const place of [`${url}/app`, `${url}/data`, scratch(), 'package.json', '', undefined]) {
    await expect(openCatalogueAt(place)).rejects.toMatchObject({ code: 'no-catalogue' });
  }
});

import { expect, test } from 'vitest';
import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import { payloadContent } from '../../src/formats/payload.js';
import { createTranslator } from '../../src/util/translator.js';
import { site } from '../support/shipped-site.js';

const bodyOf = async (path) => (await site.get(path)).body;
const payloadAt = async (path) => unpackCompiled(payloadContent(path.slice('assets/'.length, -3), await bodyOf(path)));
const paths = site.paths((folder) => folder === '' || folder === 'assets/');

/** In markup, and in the trees that a payload holds. */
const KEYS = /(?: data-t(?:-\w+)?=\\?|"dataT\w*":)"([\w.-]+)/g;

test.each([
  ['act', /^acts\/.*\/[A-Z][^/]*$/],
  ['form', /^templates\/|^assets\/texts\//],
])('the %s pages load every string that their markup, texts and script name', async (part, pattern) => {
  const [all, own] = await Promise.all(['de', `de.${part}`].map((name) => payloadAt(`assets/locales/${name}.js`)));
  // Where the script computes the end of a key, it names the whole group.
  const inScript = [...(await bodyOf(`assets/${part}.js`)).matchAll(/["`](\w+)\.([\w-]+|\$)/g)];
  const named = new Set(
    inScript.flatMap(([, group, end]) =>
      (end === '$' ? Object.keys(all[group] ?? {}) : [end]).map((key) => `${group}.${key}`),
    ),
  );
  for (const path of paths.filter((each) => pattern.test(each))) {
    const content = path.endsWith('.js') ? JSON.stringify(await payloadAt(path)) : await bodyOf(path);
    for (const [, key] of content.matchAll(KEYS)) named.add(key);
  }
  const [whole, loaded] = [all, own].map((strings) => createTranslator('de', strings));
  expect(named).toContain('history.title');
  expect([...named].filter((key) => whole.has(key) && !loaded.has(key))).toEqual([]);
  expect(loaded.has('home.title')).toBe(false);
});

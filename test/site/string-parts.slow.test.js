import { expect, test } from 'vitest';
import { STRING_PARTS } from '../../site/browser/string-parts.js';
import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import { payloadContent } from '../../src/formats/payload.js';
import { site } from '../support/shipped-site.js';

const bodyOf = async (path) => (await site.get(path)).body;
const payloadAt = async (path) => unpackCompiled(payloadContent(path.slice('assets/'.length, -3), await bodyOf(path)));
const paths = site.paths((folder) => folder === '' || folder === 'assets/');

/** In markup, and in the trees that a payload holds. */
const KEYS = /(?: data-t(?:-\w+)?=\\?|"dataT\w*":)"(\w+)/g;

test.each([
  ['act', /^acts\/.*\/[A-Z][^/]*$/],
  ['form', /^templates\/|^assets\/texts\//],
])('the %s pages load every group of strings that their markup, texts and script name', async (part, pattern) => {
  const groupsIn = async (name) => Object.keys(await payloadAt(`assets/locales/${name}.js`));
  const [all, loaded] = await Promise.all([groupsIn('de'), groupsIn(`de.${part}`)]);
  const script = await bodyOf(`assets/${part}.js`);
  const named = new Set([...script.matchAll(/["`](\w+)\.(?!html|json)[\w$]/g)].map(([, group]) => group));
  for (const path of paths.filter((each) => pattern.test(each))) {
    const content = path.endsWith('.js') ? JSON.stringify(await payloadAt(path)) : await bodyOf(path);
    for (const [, group] of content.matchAll(KEYS)) named.add(group);
  }
  expect(named).toContain('flagName');
  expect(all.filter((group) => named.has(group) && !loaded.includes(group))).toEqual([]);
  expect(STRING_PARTS[part].filter((group) => !all.includes(group) && group !== 'acts')).toEqual([]);
});

import { expect, test } from 'vitest';
import { Atlas } from '../../site/model/atlas.js';
import { topicGroups } from '../../site/topics.js';
import { localeCodes } from '../../src/platform/locales.js';
import { catalogue } from '../support/shipped-site.js';

const named = topicGroups().flatMap(({ templates }) => Object.entries(templates));

test('every template of a taxonomy or a shipped text has one topic name, and no other has', () => {
  expect(named.map(([template]) => template).sort()).toEqual(new Atlas(catalogue).templateCodes);
});

test('every name comes in each interface language, and tells its template from the others', () => {
  const all = [...named.map(([, names]) => names), ...topicGroups().map(({ name }) => name)];
  for (const names of all) expect(Object.keys(names).sort(), names.en).toEqual(localeCodes());
  for (const lang of localeCodes())
    expect(new Set(named.map(([, names]) => names[lang])).size, lang).toBe(named.length);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MESSAGES, remarkKey } from '../../src/annotate/remarks.js';
import { loadLocale, localeCodes } from '../../src/platform/locales.js';
import { createTranslator } from '../../src/util/translator.js';

const PLURAL = /_(zero|one|two|few|many|other)$/;

const flatten = (strings, prefix = '') =>
  Object.entries(strings).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix + key}.`),
  );
// The English words for acts are those of labels/acts.yaml.
const stringsOf = (lang) => new Map(flatten(loadLocale(lang)).filter(([key]) => !key.startsWith('acts.')));
const placeholders = (string) => (string.match(/{{.*?}}/g) ?? []).sort();
const english = stringsOf('en');

test('the interface comes in five languages', () => {
  expect(localeCodes()).toEqual(['de', 'en', 'et', 'it', 'lv']);
});

test.each(localeCodes())('%s has every key, with its own plural forms and the same placeholders', (lang) => {
  const forms = new Intl.PluralRules(lang).resolvedOptions().pluralCategories;
  const wanted = [...english].flatMap(([key, string]) =>
    (PLURAL.test(key) ? forms.map((form) => key.replace(PLURAL, `_${form}`)) : [key]).map((each) => [
      each,
      placeholders(string),
    ]),
  );
  const found = [...stringsOf(lang)].map(([key, string]) => [key, placeholders(string)]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(wanted));
});

test('the code names no key that is missing, and no key is left unused', () => {
  const files = ['site', 'src']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith('.ts'));
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  const keys = [...english.keys()].map((key) => key.replace(PLURAL, ''));
  const groups = [...new Set(keys.filter((key) => key.includes('.')).map((key) => key.split('.')[0]))];
  const named = [
    ...code.matchAll(new RegExp(`(?<!\\b(?:h|say)\\(\\s*)'((?:${groups.join('|')})\\.(?!html|js|yaml)[\\w-]+)'`, 'g')),
  ];
  expect(named.map(([, key]) => key).filter((key) => !keys.includes(key))).toEqual([]);
  const isUsed = (key) => code.includes(`'${key}'`) || code.includes(`\`${key.replace(/\.[^.]+$/, '')}.\${`);
  // The strings of flags answer to the table of flags: see test/model/flag-table.test.js.
  expect(keys.filter((key) => !isUsed(key) && !/^flag(Name|Meaning)\./.test(key))).toEqual([]);
});

test('whatever is said of a labelled file has its string', () => {
  expect(Object.keys(MESSAGES).filter((type) => !english.has(remarkKey(type)))).toEqual([]);
  const { text } = createTranslator('de', loadLocale('de'));
  expect(text('remark.one-scope', { scope: 'group' })).toBe('Ebene der Bezeichnungen: Gruppe.');
});

test('plurals, dates and language names follow the language, and values are not escaped', () => {
  const { text } = createTranslator('lv', loadLocale('lv'));
  expect([1, 2, 10].map((count) => text('search.count', { count }))).toEqual([
    '1 rezultāts',
    '2 rezultāti',
    '10 rezultātu',
  ]);
  expect(text('act.repealedFrom', { date: '2023-12-31' })).toContain('31. decembris');
  expect(text('language', { lang: 'de' })).toBe('Vācu');
  expect(text('template.noSuchCell', { cell: 'C0010/R0030' })).toContain('C0010/R0030');
});

test('no string uses a word of our internals', () => {
  const shown = [...english.values()].map((string) => string.replace(/{{.*?}}/g, ''));
  expect(shown.filter((string) => /\b(furniture|editions?|axis|axes|shards?)\b/i.test(string))).toEqual([]);
});

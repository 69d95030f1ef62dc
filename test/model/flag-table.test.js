import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { isDoubtful, isIncomplete } from '../../src/catalogue/coverage.js';
import { openCatalogue } from '../../src/index.js';
import { FLAG_TABLE } from '../../src/model/flag-table.js';
import { flagSchema } from '../../src/model/kinds/base.js';
import { loadLocale, localeCodes } from '../../src/platform/locales.js';

const TYPES = Object.keys(FLAG_TABLE);

it('has every flag of the shipped catalogue', async () => {
  const records = (await openCatalogue()).records({ amended: true });
  const shipped = [...new Set(records.flatMap(({ flags = [] }) => flags.map(({ type }) => type)))];
  expect(shipped).toContain('struck-through');
  expect(shipped.filter((type) => !TYPES.includes(type))).toEqual([]);
});

it.each(localeCodes())('%s names and explains each flag in its own way, and no other', (lang) => {
  const { flagName, flagMeaning } = loadLocale(lang);
  for (const strings of [flagName, flagMeaning]) {
    expect(Object.keys(strings)).toEqual(TYPES);
    expect(new Set(Object.values(strings).filter(Boolean)).size).toBe(TYPES.length);
  }
});

it('gives the meanings of the English interface and of the docs', () => {
  const rows = Object.entries(FLAG_TABLE).map(([type, traits]) => [type, traits.class, traits.meaning]);
  const docs = readFileSync('docs/reference/flags.md', 'utf8').matchAll(/^\| `(.+?)` +\| (\w+) +\| (.+?) +\|$/gm);
  expect([...docs].map((row) => row.slice(1))).toEqual(rows);
  expect(Object.values(loadLocale('en').flagMeaning)).toEqual(rows.map((row) => row[2]));
});

it.each([
  ['words-lost', 'incomplete'],
  ['label-only', 'incomplete'],
  ['code-inferred', 'doubtful'],
  ['ask-the-actuary', 'doubtful'],
  ['constructor', 'doubtful'],
])('an entry flagged %s loads, and is %s', (type, state) => {
  const record = { kind: 'instruction', flags: [flagSchema.parse({ type, detail: 'Why.' })] };
  expect([isIncomplete(record), isDoubtful(record)]).toEqual([state === 'incomplete', state === 'doubtful']);
});

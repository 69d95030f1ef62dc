// A folder under test/fixtures/extract/ shows one rule: a small text, and the entries that it must give.
// `npm run fixtures` writes the expected files anew; read their diff before you commit it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { buildEditions } from '../../src/curate/pipeline.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { readSource } from '../../src/read/source.js';

const ROOT = join('test', 'fixtures', 'extract');
/** `input.<lang>.txt`, or `.html`. An `act.yaml` beside it overrides fields of the act. */
const INPUT = /^input\.([a-z]{2})\.\w+$/;
const ACT = { id: 'sample', name: 'Sample', type: 'base', standing: 'unknown', sources: [] };

const inputs = readdirSync(ROOT, { recursive: true }).filter((file) => INPUT.test(basename(file)));

const isEmpty = (value) => value === null || value === '' || value?.length === 0;

/** Without what is empty or the same for every entry, so that a reader sees the rule at work. */
const inShort = ({ id: _id, act: _act, lang: _lang, source, ...entry }) => ({
  ...Object.fromEntries(Object.entries(entry).filter(([, value]) => !isEmpty(value))),
  source: Object.values({ ...source, lines: source.lines.join('-') }).join(' '),
});

it.each(inputs.map((input) => [dirname(input), input]))('%s', async (name, input) => {
  const actFile = join(ROOT, name, 'act.yaml');
  const [{ entries, balance }] = buildEditions([
    {
      act: { ...ACT, ...(existsSync(actFile) ? parse(readFileSync(actFile, 'utf8')) : {}) },
      language: loadLanguage(INPUT.exec(basename(input))[1]),
      blocks: readSource(readFileSync(join(ROOT, input)), { name: input }).blocks,
    },
  ]);
  const result = { entries: entries.map(inShort), unaccounted: balance.unaccounted };
  await expect(stringify(result, { lineWidth: 0, aliasDuplicateObjects: false })).toMatchFileSnapshot(
    join('..', '..', ROOT, name, 'expected.yaml'),
  );
});

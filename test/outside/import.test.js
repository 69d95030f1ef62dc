import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createSite } from '../../site/index.js';
import { importFile, openCatalogue } from '../../src/index.js';
import { textsOf } from '../../src/model/block.js';
import { packagePath } from '../../src/platform/package-root.js';
import { readTextSource } from '../../src/read/source.js';
import { readEditions } from '../../src/store/index.js';
import { qrt } from '../support/qrt.js';
import { scratch } from '../support/small-catalogue.js';

const shared = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** Imports a file once for a group of tests. */
function imported(path) {
  const state = {};
  beforeAll(async () => {
    state.labels = mkdtempSync(join(tmpdir(), 'qrt-test-'));
    state.result = await importFile(shared(path), { labels: state.labels });
    state.catalogue = await openCatalogue({ labels: state.labels });
  });
  afterAll(() => rmSync(state.labels, { recursive: true, force: true }));
  return state;
}

describe("EIOPA's workbook", () => {
  const state = imported('outside/eiopa-annotated-templates-2.8.2.xlsx');

  test('gives every code of the flat table its label and parents', () => {
    const axes = state.catalogue.records({ act: state.result.act.id, kind: 'axis' });
    const paths = new Map(
      axes.map(({ template, table, codes, parents = [], label }) => [
        `${template}.${String(table).padStart(2, '0')} ${codes}`,
        { label, path: [...parents, label].join(' | ') },
      ]),
    );
    const rows = readFileSync(shared('outside/eiopa-codes-2.8.2.tsv'), 'utf8').trim().split('\n').slice(1);
    const differing = rows.filter((row) => {
      const [, table, , code, label, path] = row.split('\t');
      const found = paths.get(`${table} ${code}`);
      return found?.label !== label || found.path !== path;
    });
    expect(rows.length).toBeGreaterThan(10_000);
    expect(differing).toEqual([]);
    expect(state.result.balance.unaccounted).toBe(0);
  });

  test('stands beside the Italian act', () => {
    expect(state.result.act.type).toBe('taxonomy');
    expect(state.catalogue.label('S.02.01.02 R0030', 'en')).toBe('Intangible assets');
    expect(state.catalogue.label('S.02.01.02 R0030', 'it')).toBe('Attività immateriali');
  });

  test('has pages and data on the site for all its templates', async () => {
    const site = createSite(state.catalogue);
    const paths = site.paths().filter((path) => path.includes(state.result.act.id));
    for (const path of paths) expect((await site.get(path)).body.length).toBeGreaterThan(0);
    expect(paths).toContain(`acts/${state.result.act.id}/en/SPV.01.01.html`);
  });
});

describe('2016/1868 in English, from EUR-Lex', () => {
  const state = imported('outside/eurlex-2016-1868.en.html');
  const html = readFileSync(shared('outside/eurlex-2016-1868.en.html'), 'utf8');

  test('gives a TMX of parallel English and German units', () => {
    const out = join(scratch(), 'en-de.tmx');
    const { status } = qrt(
      'export',
      '--format',
      'tmx',
      '--from',
      'en',
      '--to',
      'de',
      '--labels',
      state.labels,
      '--out',
      out,
    );
    expect(status).toBe(0);
    expect(readFileSync(out, 'utf8').match(/>parallel</g).length).toBeGreaterThan(100);
  });

  test('gives the same entries from one line as from ten thousand', async () => {
    const labels = scratch();
    writeFileSync(join(labels, 'one-line.html'), html.replace(/\s+/g, ' '));
    const { balance } = await importFile(join(labels, 'one-line.html'), { labels });
    const wording = (dir) =>
      readEditions(dir)[0].entries.map(({ source: _source, parentLines: _lines, ...entry }) => entry);
    expect(wording(labels)).toEqual(wording(state.labels));
    expect(balance.unaccounted > 0).toBe(state.result.balance.unaccounted > 0);
  });
});

test("today's journal and the consolidated text of one act give the same articles", () => {
  const [journal, consolidated] = ['journal.en.xhtml', 'consolidated.en.html'].map((name) => {
    const { blocks } = readTextSource(readFileSync(shared(`outside/eurlex-2021-453.${name}`)), { name });
    const lines = blocks.map((block) => `${block.indent} ${textsOf(block).join('\t')}`);
    return lines.slice(lines.indexOf('0 Article 1'), lines.indexOf('0 Article 5'));
  });
  expect(journal.length).toBeGreaterThan(25);
  expect(consolidated).toEqual(journal);
});

test.each([
  ['2015-2450.lv.txt', (text) => Buffer.from(text.normalize('NFD'))],
  ['2015-2452.de.txt', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['2016-1868.de.txt', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['2023-895.it.txt', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['branch-errata.de.txt', (text) => Buffer.from(text.replaceAll('. ', '.\u00A0'))],
  ['branch-errata.et.txt', (text) => Buffer.from(text)],
])(
  '%s, renamed and saved anew, gives the shipped entries',
  async (name, save) => {
    const labels = scratch();
    writeFileSync(join(labels, 'download'), save(readFileSync(shared(`sources/${name}`), 'utf8')));
    await importFile(join(labels, 'download'), { labels });
    const shipped = readEditions(packagePath('labels'), ({ act, lang }) => name === `${act}.${lang}.txt`);
    expect(readEditions(labels)).toEqual(shipped);
  },
  300_000,
);

test("a shipped text in a user's folder keeps its known faults", async () => {
  const labels = scratch();
  await importFile(shared('sources/2023-895.it.txt'), { labels });
  const { faults, known } = JSON.parse(qrt('check', '--labels', labels, '--json').stdout);
  expect(faults).toEqual([]);
  const flagged = (await openCatalogue({ labels })).records({ lang: 'it' }).find(({ id }) => id === known[0].entry);
  expect(flagged.flags.map(({ type }) => type)).toContain(known[0].rule);
});

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { jsonSchemas, readActs, readEditions, writeActs, writeEditions } from '../../src/store/index.js';
import { act, acts, edition, editions, patch, row, scratch } from '../support/small-catalogue.js';

const BALANCE_SHEET = 'new/it/S.02.01.yaml';
const replacement = edition('new', 'it', [row('S.05.01', 'solo', ['C0010'], 'Premi')]);

function stored() {
  const dir = scratch();
  writeEditions(dir, editions);
  return dir;
}

const contents = (dir) =>
  readdirSync(dir, { recursive: true })
    .filter((file) => file.endsWith('.yaml'))
    .sort()
    .map((file) => [file, readFileSync(join(dir, file), 'utf8')]);

const edit = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));

describe('writing', () => {
  it('gives a file a template, and reads back in printed order', () => {
    const dir = stored();
    writeEditions(dir, [patch]);
    expect(readdirSync(join(dir, 'new/it')).sort()).toEqual([
      'S.02.01.yaml',
      'S.23.01.yaml',
      'articles.yaml',
      'edition.yaml',
      'obligations.yaml',
    ]);
    expect(readEditions(dir)).toEqual([...editions, patch]);
  });

  it('gives the same bytes whatever the order of the fields', () => {
    const reversed = (entry) => Object.fromEntries(Object.entries(entry).reverse());
    const dir = scratch();
    writeEditions(
      dir,
      editions.map((one) => ({ ...one, entries: one.entries.map(reversed) })),
    );
    expect(contents(dir)).toEqual(contents(stored()));
  });

  it('keeps any text, also for a YAML 1.1 reader', () => {
    const dir = scratch();
    const piece = fc.constantFrom(
      'NO',
      '0010',
      '1:30',
      'null',
      '~',
      ': ',
      ' #',
      '\n',
      ' ',
      '- ',
      '"',
      "'",
      'ā',
      '\t',
      '\\',
      '*',
    );
    const text = fc.array(piece, { maxLength: 5 }).map((parts) => parts.join(''));
    const rows = fc
      .sample(text, { seed: 1, numRuns: 500 })
      .map((label) => row('S.02.01', 'solo', [], label, { parents: [label] }));
    writeEditions(dir, [edition('new', 'it', rows)]);
    const older = parse(readFileSync(join(dir, BALANCE_SHEET), 'utf8'), { version: '1.1' });
    for (const { entries } of [older, readEditions(dir)[0]]) {
      expect(entries.map(({ label = '', parents }) => [label, ...parents])).toEqual(
        rows.map(({ label }) => [label, label]),
      );
    }
  });

  it('drops files of the old edition and keeps authored ones', () => {
    const dir = stored();
    writeFileSync(join(dir, 'new/it/notes.md'), 'mine');
    writeFileSync(join(dir, 'new/corrections.yaml'), 'mine');
    writeEditions(dir, [replacement]);
    expect(readdirSync(join(dir, 'new/it')).sort()).toEqual(['S.05.01.yaml', 'edition.yaml', 'notes.md']);
    expect(readFileSync(join(dir, 'new/corrections.yaml'), 'utf8')).toBe('mine');
    expect(readEditions(dir)).toEqual([replacement, editions[1]]);
  });

  it('changes nothing when a later edition fails', () => {
    const dir = stored();
    const before = contents(dir);
    expect(() =>
      writeEditions(dir, [replacement, edition('old', 'lv', [row('S.02.01', 'solo', ['C10'], '')])]),
    ).toThrow(/old\.lv\.1 .*codes\.0/);
    expect(() => writeEditions(dir, [edition('../up', 'lv', [])])).toThrow(/act/);
    expect(contents(dir)).toEqual(before);
  });

  it('ignores, and later clears, what a run killed before its commit left', () => {
    const dir = stored();
    const staging = join(dir, `.staging-${process.pid}`);
    writeEditions(staging, [replacement]);
    expect(readEditions(dir)).toEqual(editions);
    writeEditions(dir, [patch]);
    expect(existsSync(staging)).toBe(false);
  });

  it('shows, and later completes, what a run killed after its commit left', () => {
    const [dir, next] = [stored(), scratch()];
    writeEditions(next, [replacement]);
    cpSync(next, join(dir, '.pending'), { recursive: true });
    rmSync(join(dir, 'new/it/S.23.01.yaml'));
    expect(readEditions(dir)).toEqual([replacement, editions[1]]);
    writeEditions(dir, [patch]);
    expect(readdirSync(dir).sort()).toEqual(['new', 'old', 'patch']);
    expect(readEditions(dir)).toEqual([replacement, editions[1], patch]);
  });

  it('does not replace an edition of a newer format', () => {
    const dir = stored();
    edit(join(dir, 'new/it/edition.yaml'), (text) => text.replace('format: 1', 'format: 2'));
    expect(() => writeEditions(dir, [replacement])).toThrow(/format 2/);
  });
});

describe('reading', () => {
  it.each([
    ['broken YAML', (text) => text.replace('lang: it', 'lang: it: x'), /S\.02\.01\.yaml:4:\d+: Broken YAML/],
    ['a newer format', (text) => text.replace('format: 1', 'format: 2'), /yaml:2:9: The file has format 2/],
    ['a wrong value', (text) => text.replace('grid: printed', 'grid: 3'), /yaml:\d\d:11: entries\[0\]\.grid: /],
    ['an unknown field', (text) => text.replace('label:', 'lable:'), /yaml:9:12: entries\[0\]\.lable: Unrecognized/],
    ['an empty file', () => '', /yaml:1:1: The file is empty/],
    [
      'a file in the wrong folder',
      (text) => text.replace('lang: it', 'lang: de'),
      /is of new\/de, but its folder is new\/it/,
    ],
    [
      'a legacy code page',
      (text) => Buffer.from(text.replace('Bilancio', 'Attività'), 'latin1'),
      /yaml:9: .*not UTF-8/,
    ],
  ])('names file, place and cause for %s', (_, change, message) => {
    const dir = stored();
    edit(join(dir, BALANCE_SHEET), change);
    expect(() => readEditions(dir)).toThrow(message);
  });

  it('notices a missing file', () => {
    const dir = stored();
    rmSync(join(dir, BALANCE_SHEET));
    expect(() => readEditions(dir)).toThrow(/lists S\.02\.01\.yaml, which is missing/);
  });

  it.each([
    ['CRLF and a BOM', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['decomposed accents', (text) => text.normalize('NFD')],
  ])('reads a file saved with %s', (_, change) => {
    const dir = stored();
    edit(join(dir, 'old/lv/S.23.01.yaml'), change);
    expect(readEditions(dir)).toEqual(editions);
  });

  it('takes a folder that has no edition file', () => {
    const dir = scratch();
    mkdirSync(join(dir, 'new/it'), { recursive: true });
    cpSync(join(stored(), BALANCE_SHEET), join(dir, BALANCE_SHEET));
    expect(readEditions(dir)[0].entries).toHaveLength(8);
  });
});

it('acts round-trip and keep the comments of their author', () => {
  const dir = scratch();
  expect(readActs(dir)).toEqual([]);
  writeActs(dir, acts);
  edit(join(dir, 'acts.yaml'), (text) => text.replace('name: Act new', 'name: Act new # checked'));
  writeActs(dir, [...acts, act('2024', 'unknown')]);
  expect(readActs(dir)).toEqual([...acts, act('2024', 'unknown')]);
  expect(readFileSync(join(dir, 'acts.yaml'), 'utf8')).toContain('# checked');
});

it('the published JSON Schema accepts what is written and refuses a wrong code', () => {
  const schema = z.fromJSONSchema(JSON.parse(jsonSchemas()['entries.schema.json']));
  const text = readFileSync(join(stored(), BALANCE_SHEET), 'utf8');
  expect(schema.safeParse(parse(text)).error).toBeUndefined();
  expect(schema.safeParse(parse(text.replace('[C0010]', '[C10]'))).success).toBe(false);
});

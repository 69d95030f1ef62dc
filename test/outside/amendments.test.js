import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { qrt } from '../support/qrt.js';

const pathOf = (name) => fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));
const shared = (name) => readFileSync(pathOf(name), 'utf8');
const counts = JSON.parse(shared('keys/amendment-counts.json'));
const points = (records) => records.filter(({ kind }) => kind === 'amendment');

function exported(act, lang, ...options) {
  return qrt('export', '--format', 'jsonl', '--act', act, '--lang', lang, ...options)
    .stdout.trim()
    .split('\n')
    .map(JSON.parse);
}

it.each(counts.texts)('$act ($lang) has each point, in its annex and on its line', ({ act, lang, per_part: parts }) => {
  const expected = Object.entries(parts).flatMap(([name, { lines }]) =>
    lines.map((line) => `${/^Annex (\w+)/.exec(name)?.[1]} ${line}`),
  );
  const found = points(exported(act, lang)).map(({ source }) => `${source.annex} ${source.lines[0]}`);
  expect(found.sort()).toEqual(expected.sort());
});

it('reports the disagreements of the errata in codes and options, and no others', () => {
  const reported = JSON.parse(qrt('align', 'branch-errata', '--json').stdout).points.map(({ right }) => right);
  const isAbout = ({ source }, { et_lines: lines }) =>
    lines.some((line) => source.lines[0] <= line && line <= source.lines[1]);
  expect(counts.disagreements.filter((known) => !reported.some((point) => isAbout(point, known)))).toEqual([]);
  expect(reported.filter((point) => !counts.disagreements.some((known) => isAbout(point, known)))).toEqual([]);
});

describe('the English text of 2016/1868 from EUR-Lex', () => {
  const file = 'outside/eurlex-2016-1868.en.html';
  const html = shared(file);
  const folder = mkdtempSync(join(tmpdir(), 'qrt-amendments-'));
  let english;
  let aligned;

  beforeAll(() => {
    expect(qrt('import', pathOf(file), '--labels', folder).status).toBe(0);
    english = exported('2016-1868', 'en', '--labels', folder);
    aligned = JSON.parse(
      qrt('align', '2016-1868', '--from', 'en', '--all', '--json', '--labels', folder).stdout,
    ).points;
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('has every German point, at least 95% with the same action and targets', () => {
    const german = aligned.filter(({ right }) => right);
    expect(german.filter(({ left, right }) => left?.source.point !== right.source.point || !left)).toEqual([]);
    expect(german.filter(({ agreed }) => agreed).length / german.length).toBeGreaterThanOrEqual(0.95);
  });

  it('has further points only in Annex V (1), whose German text ends at (g)', () => {
    const further = aligned.filter(({ right }) => !right).map(({ left: { source } }) => source.annex + source.point);
    const letters = [...'ijklmnopqrstu'].map((letter) => `(${letter})`);
    expect(further).toEqual(['(h)(i)', '(h)(ii)', '(h)(iii)', ...letters].map((point) => `V(1)${point}`));
  });

  it.each([
    ['S.26.01.01', 'S.26.01.04 is replaced'],
    ['S.26.01.04', 'SR.26.01.01 is replaced'],
    ['SR.26.01.01', 'ANNEX II'],
  ])('has all the codes of %s', (variant, next) => {
    const start = html.indexOf(`${variant} is replaced`);
    const printed = html.slice(start, html.indexOf(next, start)).match(/\b[CRZ]\d{4}\b/g);
    const found = english.filter(({ kind, template }) => kind === 'axis' && template === variant);
    expect(new Set(found.flatMap(({ codes }) => codes))).toEqual(new Set(printed));
  });
});

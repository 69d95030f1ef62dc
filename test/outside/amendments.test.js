import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { alignPoints } from '../../src/catalogue/amendments/index.js';
import { buildEditions } from '../../src/curate/pipeline.js';
import { toPlainText } from '../../src/model/markdown.js';
import { normaliseText } from '../../src/read/decode.js';
import { readHtml } from '../../src/read/html/index.js';
import { loadLanguage } from '../../src/read/languages.js';
import { qrt } from '../support/qrt.js';

const shared = (path) => readFileSync(new URL(`../../../shared/${path}`, import.meta.url), 'utf8');
const counts = JSON.parse(shared('keys/amendment-counts.json'));
const points = (records) => records.filter(({ kind }) => kind === 'amendment');

function exported(act, lang) {
  return qrt('export', '--format', 'jsonl', '--act', act, '--lang', lang).stdout.trim().split('\n').map(JSON.parse);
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
  const html = shared('outside/eurlex-2016-1868.en.html');
  const act = { id: '2016-1868', name: '2016/1868', type: 'amending', standing: 'unknown', sources: [] };
  const [{ entries }] = buildEditions([
    { act, language: loadLanguage('en'), blocks: readHtml(normaliseText(html), 'sample').blocks },
  ]);
  const english = entries.map((entry) => ({ ...entry, text: toPlainText(entry.markdown) }));
  const aligned = alignPoints(points(english), points(exported('2016-1868', 'de')));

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

import { expect, it } from 'vitest';
import { sameParagraphs } from '../../src/catalogue/translate/passages.js';
import { translationUnits } from '../../src/catalogue/translate/units.js';
import { glossaryRows } from '../../src/export/glossary.js';
import { toTbx } from '../../src/export/tbx.js';
import { toTmx } from '../../src/export/tmx.js';
import { toXliff } from '../../src/export/xliff.js';
import { catalogue } from '../support/bilingual-catalogue.js';

const targets = (options) => translationUnits(catalogue, options).map(({ target }) => target);
const PARALLEL = { from: 'de', to: 'et' };

it('pairs labels, paragraphs, matching lists and amending points of one act', () => {
  const units = translationUnits(catalogue, PARALLEL);
  expect(units.map(({ source, target }) => [source, target]).sort()).toEqual([
    ['Art', 'Liik'],
    ['Beträge ohne feste Gestalt.', 'Kindla kujuta summad.'],
    ['Depot <A> & "B"', 'Hoidla'],
    ['Erster Absatz.', 'Esimene lõik.'],
    ['Ja', 'jah'],
    ['Latente Steuern', 'Edasilükkunud maksud'],
    ['Liste.', 'Loetelu.'],
    ['Nein', 'ei'],
    ['Satz über Preise.', 'Lause hindade kohta.'],
  ]);
  expect(new Set(units.map(({ id }) => id)).size).toBe(units.length);
});

it('gives an instruction whose closed lists differ only on request', () => {
  expect(targets({ ...PARALLEL, includeDiffers: true })).toContain('Liigid.');
});

it('pairs only labels across acts, and those that differ only on request', () => {
  const safe = ['Imposte differite', 'Imposte differite del gruppo', 'Imposte differite — netto', 'Imposte in griglia'];
  expect(targets({ from: 'de', to: 'it' })).toEqual(safe);
  expect(targets({ from: 'de', to: 'it', includeDiffers: true })).toEqual([...safe, 'Saldo di oneri e proventi']);
});

it('filters the source side', () => {
  expect(targets({ from: 'de', to: 'it', kind: 'axis' })).toEqual(['Imposte in griglia']);
});

it.each([
  [toTmx, '<seg>Depot &lt;A&gt; &amp; &quot;B&quot;</seg>', '<prop type="x-grade">parallel</prop>'],
  [(units, pair) => toTbx(units, pair, []), '<term>Depot &lt;A&gt; &amp; &quot;B&quot;</term>', '<note>parallel: '],
  [toXliff, '<source>Depot &lt;A&gt; &amp; &quot;B&quot;</source>', '"x-grade">parallel<'],
])('%o keeps text as text, with code, act and grade', (write, text, grade) => {
  const xml = write(translationUnits(catalogue, { ...PARALLEL, template: 'S.06.02' }), PARALLEL);
  for (const part of [text, grade, '>S.06.02 C0121<', '>old<']) expect(xml).toContain(part);
});

it('declares the units of a TMX file to be paragraphs', () => {
  expect(toTmx(translationUnits(catalogue, PARALLEL), PARALLEL).match(/segtype="\w+"/g)).toEqual([
    'segtype="paragraph"',
  ]);
});

it('approves no XLIFF unit whose meaning differs', () => {
  const pair = { from: 'de', to: 'it' };
  const marks = (template) =>
    /approved="(\w+)".*?state="([\w-]+)"/s
      .exec(toXliff(translationUnits(catalogue, { ...pair, template, includeDiffers: true }), pair))
      .slice(1);
  expect(marks('S.02.01')).toEqual(['yes', 'translated']);
  expect(marks('S.05.01')).toEqual(['no', 'needs-review-translation']);
});

it('keeps running text out of a termbase, and refuses an empty one', () => {
  expect(toTbx(translationUnits(catalogue, PARALLEL), PARALLEL, [])).not.toContain('Loetelu');
  expect(() => toTbx([], PARALLEL, [])).toThrow(/cannot be empty/);
});

it('gives a label one row of the glossary, with the grade of every two languages', () => {
  const [header, first, ...others] = glossaryRows(catalogue);
  expect(Object.fromEntries(header.map((name, at) => [name, first[at]]))).toEqual({
    de: 'Latente Steuern',
    et: 'Edasilükkunud maksud',
    it: 'Imposte differite',
    grade: 'de-et parallel; de-it same-code; et-it same-code',
    kind: 'instruction',
    codes: 'S.02.01 C0010/R0040',
    'act de': 'old',
    'act et': 'old',
    'act it': 'new',
    note: '',
    'concept (our own English name)': '',
    abbreviations: '',
  });
  expect(others.flat()).not.toContain('Sonstige Kosten');
  expect(glossaryRows(catalogue, { from: 'it', to: 'de', includeDiffers: true })).toContainEqual(
    expect.arrayContaining(['Sonstige Kosten', 'differs', 'Expenses became a balance.']),
  );
});

it('takes paragraphs of unlike length for partners only where they open with the same mark', () => {
  const long = 'ein Wort '.repeat(12);
  expect(sameParagraphs(`R0010 ${long}\nEnde`, 'R0010 sõna\nLõpp')).toBeDefined();
  expect(sameParagraphs(`R0010 ${long}\nEnde`, 'R0020 sõna\nLõpp')).toBeUndefined();
});

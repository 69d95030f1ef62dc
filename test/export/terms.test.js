import i18next from 'i18next';
import { expect, it } from 'vitest';
import { exportAs } from '../../src/export/formats.js';
import { glossaryRows } from '../../src/export/glossary.js';
import { toI18next } from '../../src/export/i18next/resources.js';
import { termbaseCatalogue } from '../support/termbase.js';

const catalogue = termbaseCatalogue();

it('begins the glossary with the concepts', () => {
  const [, first, second] = glossaryRows(catalogue, { from: 'de', to: 'it' });
  expect(first.slice(0, 4)).toEqual(['Risikomarge', 'margine di rischio', 'same-code', 'term']);
  expect(first.slice(-2)).toEqual(['risk margin', 'RM']);
  expect(second.slice(0, 3)).toEqual(['Sonderverband', 'fondo separato', 'concept']);
});

it('keeps to the concepts that stand where a filter says', () => {
  expect(glossaryRows(catalogue, { from: 'de', to: 'it', kind: 'axis' })).toHaveLength(1);
});

it('writes a TBX file with English, marked as our own, and without synonyms', async () => {
  const tbx = await exportAs(catalogue, 'tbx', { from: 'en', to: 'de' });
  expect(tbx).toMatch(/<term>risk margin<.*?our own name, not official.*?<term>Risikomarge</s);
  expect(tbx).not.toContain('Risikozuschlag');
});

it.each(['a $t(other) b', '{{x}}', '$t(other, {"n": {{x}}}) {{{lng}}} {{- x}} $& $t($)'])(
  'brings %s through i18next unchanged',
  async (label) => {
    const resources = { de: toI18next({ 'S.02.01': { key: label, other: 'wrong' } }) };
    const t = await i18next.createInstance().init({ lng: 'de', defaultNS: 'S.02.01', resources });
    expect(t('key', { x: 'wrong' })).toBe(label);
  },
);

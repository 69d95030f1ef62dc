import { expect, test } from 'vitest';
import { findActs, findCells } from '../../src/model/mentions.js';
import { loadLanguage } from '../../src/platform/languages.js';

test.each([
  [
    'Summe aus R0030/C0010 und C0020.',
    [
      ['C0010/R0030', [], false],
      ['C0020', [], false],
    ],
  ],
  ['la voce C0010/R0030 del modello S.02.01.', [['C0010/R0030', ['S.02.01'], true]]],
  ['S.02.01. veidnes R0030', [['R0030', ['S.02.01'], true]]],
  ['R0030 is the sum that groups and others also report in S.02.01', [['R0030', ['S.02.01'], false]]],
  ['As in S.02.01. Here R0030 is a total.', [['R0030', [], false]]],
  ['SCR0030 and R00300', []],
])('cells in "%s"', (text, expected) => {
  expect(findCells(text).map(({ cell, templates, qualified }) => [cell, templates, qualified])).toEqual(expected);
});

test.each([
  ['de', 'Artikel 75 der Richtlinie 2009/138/EG', ['32009L0138']],
  ['de', 'der Delegierten Verordnung (EU) 2015/35', ['32015R0035']],
  ['it', 'regolamento delegato (UE) 2015/35 e direttiva (UE) 2016/2341', ['32015R0035', '32016L2341']],
  ['lv', 'Regulas (ES) Nr. 575/2013', ['32013R0575']],
  ['et', 'määruse (EÜ) nr 1060/2009', ['32009R1060']],
  ['de', 'Richtlinie 91/674/EWG', ['31991L0674']],
  ['de', 'Beschluss (EU) 2015/1602', []],
])('acts in %s "%s"', (lang, text, expected) => {
  expect(findActs(text, loadLanguage(lang).mentions).map(({ celex }) => celex)).toEqual(expected);
});

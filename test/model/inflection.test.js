import { expect, it } from 'vitest';
import { Inflection } from '../../src/model/inflection.js';
import { loadLanguage } from '../../src/platform/languages.js';

const holds = (lang, term, text) => new Inflection(loadLanguage(lang).inflection).locate(term, text).length > 0;

it.each([
  ['de', 'bester Schätzwert', 'des besten Schätzwerts'],
  ['de', 'Rückkauf', 'Gesamtbetrag Rückkäufe'],
  ['it', 'impresa figlia', 'le imprese figlie'],
  ['lv', 'iekšējais modelis', 'izmanto iekšējos modeļus'],
  ['et', 'emitent', 'emitendi riik'],
  ['et', 'tehnilised eraldised', 'tehniliste eraldiste kohta'],
  ['en', 'annuity', 'Annuities'],
])('%s: "%s" stands in "%s"', (...given) => {
  expect(holds(...given)).toBe(true);
});

it.each([
  ['de', 'Zeichnung', 'zu zeichnen'],
  ['de', 'Anleger', 'anlegen'],
  ['de', 'Versicherung', 'Rückversicherung'],
  ['it', 'mutuo', 'le mutue'],
  ['it', 'tasso', 'tassa'],
  ['lv', 'apdrošināšana', 'pārapdrošināšana'],
  ['lv', 'riska rezerve', 'bez riska. Rezerve ir'],
  ['et', 'maks', 'makse'],
])('%s: "%s" does not stand in "%s"', (...given) => {
  expect(holds(...given)).toBe(false);
});

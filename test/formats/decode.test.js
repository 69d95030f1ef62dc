import { expect, test } from 'vitest';
import { decodeText, normaliseText } from '../../src/formats/decode.js';
import { inCodePage } from '../support/encodings.js';

const decode = (bytes, options) => decodeText(bytes, { name: 'act.txt', ...options });
const TEXT = 'C0010\tAttività – «immateriali»\nR0020\tĀķis';

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
  ['utf-16be', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['utf-16be', Buffer.from(TEXT, 'utf16le').swap16()],
])('reads %s, with or without a byte-order mark', (encoding, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding, guessed: false });
});

test.each([
  ['windows-1252', 'Vermögenswerte – „Überschüsse“ in €'],
  ['windows-1252', 'La passività è più alta'],
  ['windows-1252', 'Créances nées à l’échéance, contrôlées'],
  ['windows-1257', 'Rinda;Nosaukums\nR0030;Nemateriālie aktīvi\nR0040;Atliktā nodokļa aktīvi'],
  ['windows-1257', 'Pārapdrošināšanas līgumi – ieguldījumu daļa'],
  ['windows-1257', 'Võlakirjad, tšekid ja garaažid'],
  ['windows-1250', 'Wartości niematerialne, należności i zobowiązania łącznie'],
  ['windows-1251', 'Стойност на нематериалните активи, които се отчитат по баланса на предприятието'],
  ['windows-1253', 'Άυλα περιουσιακά στοιχεία C0010'],
])('tells %s from the letters of "%s"', (encoding, text) => {
  expect(decode(inCodePage(text, encoding))).toEqual({ text, encoding, guessed: true });
});

test('a letter far down in a long file decides its encoding', () => {
  const text = `${'R0030;1\n'.repeat(20_000)}R0040;La passività è più alta`;
  for (const bytes of [Buffer.from(text), inCodePage(text, 'windows-1252')]) expect(decode(bytes).text).toBe(text);
});

test('a stated encoding overrules the guess, and an unknown one is refused', () => {
  const bytes = inCodePage('ąžuolas', 'windows-1257');
  expect(decode(bytes, { encoding: 'windows-1252' }).text).toBe('àþuolas');
  expect(() => decode(bytes, { encoding: 'klingon' })).toThrow(/act\.txt: "klingon" is not a known encoding/);
});

test('damaged UTF-8 is refused with its line, not read as a code page', () => {
  const bytes = Buffer.concat([Buffer.from('Attività\nPassività\nPi'), Buffer.from([0xf9])]);
  expect(() => decode(bytes)).toThrow(/act\.txt:3: The bytes here are not UTF-8/);
});

test('a binary is refused', () => {
  expect(() => decode(Uint8Array.from({ length: 999 }, (_, index) => index * 7))).toThrow(/binary data/);
});

test('line ends, accents, spaces and ligatures have one form', () => {
  expect(normaliseText('Attivita\u0300\u00A0\uFB01ssa\r\nimma\u00ADteriale\u200B\rx\u2011y \n')).toBe(
    'Attività fissa\nimmateriale\nx-y',
  );
});

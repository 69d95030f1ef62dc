import { expect, it } from 'vitest';
import { isPasted } from '../../site/pasted.js';

it.each([
  ['S.02.01 C0010/R0030', false],
  ['S.23.01 R0010 ordinary share capital', false],
  ['R0100 = R0110 + R0120', true],
  ['R0100 R0110', false],
  ['{S.02.01.02.01,r0030,c0010}', true],
  ['SR.02.01.01 R1000 and S.23.01 R0700', true],
  ['The amount in S.02.01 R0030 must not be negative', true],
])('tells a query from a text to explain: %s', (text, expected) => {
  expect(isPasted(text, false)).toBe(expected);
});

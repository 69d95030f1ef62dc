import { expect, it } from 'vitest';
import { templatesToExplain } from '../../site/pasted.js';

it.each([
  ['S.02.01 C0010/R0030', undefined],
  ['S.23.01 R0010 ordinary share capital', undefined],
  ['R0100 = R0110 + R0120', undefined],
  ['{S.02.01.02.01,r0030,c0010}', ['S.02.01']],
  ['SR.02.01.01 R1000 and S.23.01 R0700', ['S.02.01', 'S.23.01']],
  ['The amount in S.02.01 R0030 must not be negative', ['S.02.01']],
])('tells a query from a text to explain: %s', (text, templates) => {
  expect(templatesToExplain(text, false)).toEqual(templates);
});

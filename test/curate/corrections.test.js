import { expect, it } from 'vitest';
import { rowsOf } from '../support/made-up-text.js';

const lines = ['R0790/C00160|Roter Antel|Text und Text.', 'C0070|Blau|Text.'];
const corrected = (...corrections) =>
  rowsOf(lines, { corrections: corrections.map((c) => ({ line: 2, reason: 'Why.', ...c })) });

it('mends codes and words, and keeps what was printed', () => {
  const [row, next] = corrected(
    { expect: 'R0790/C00160', replace: 'R0790/C0060' },
    { expect: 'Antel', replace: 'Anteil' },
  );
  expect(row).toMatchObject({
    codes: ['C0060/R0790'],
    label: 'Roter Anteil',
    printed: { codes: 'R0790/C00160', label: 'Roter Antel' },
    repairs: [
      { rule: 'correction', reason: 'Why.' },
      { printed: 'Antel', repaired: 'Anteil' },
    ],
  });
  expect(next.repairs).toBeUndefined();
});

it('flags what cannot be mended', () => {
  const [, row] = corrected({ line: 3, expect: 'Text.', flag: 'words-lost' });
  expect(row).toMatchObject({ markdown: 'Text.', flags: [{ type: 'words-lost', detail: 'Why.' }] });
});

it('fails where the expected text is gone or ambiguous', () => {
  expect(() => corrected({ expect: 'Grün', replace: 'Gelb' })).toThrow(/line 2.*"Grün", which is not there/);
  expect(() => corrected({ expect: 'Text', replace: 'Wort' })).toThrow(/is there 2 times/);
});

import { describe, expect, it } from 'vitest';
import { codeFormMender } from '../../src/curate/code-forms.js';

function mended(text, draft) {
  const repairs = [];
  return [codeFormMender(draft)(text, ({ printed }) => repairs.push(printed)), repairs];
}

describe('codes in the wording', () => {
  const amendment = { kind: 'amendment', codes: ['C0010/R0290'], targets: [{ codes: ['Z0030'] }] };

  it('fills the first zero of a code that the entry is about', () => {
    expect(mended('Zeilen C0010/R290 und ZO030', amendment)).toEqual([
      'Zeilen C0010/R0290 und Z0030',
      ['R290', 'ZO030'],
    ]);
  });

  it('leaves a short code that nothing settles', () => {
    expect(mended('wie R010', amendment)).toEqual(['wie R010', []]);
  });

  it('closes the space in a template code, but not in a page number', () => {
    expect(mended('In S. 27.01, ABl. S. 48.', { kind: 'remarks', codes: [] })).toEqual([
      'In S.27.01, ABl. S. 48.',
      ['S. 27.01'],
    ]);
  });
});

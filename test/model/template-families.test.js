import { expect, it } from 'vitest';
import { findCells } from '../../src/model/mentions.js';
import { parseReference } from '../../src/model/reference.js';
import { findTemplates } from '../../src/model/template.js';

it.each([
  ['IR.02.01', 'IR.02.01'],
  ['IRR.02.01.01', 'IR.02.01'],
  ['PF.06.02.24', 'PF.06.02'],
  ['EP.02.01.30', 'EP.02.01'],
  ['T.99.01.01', 'T.99.01'],
  ['NS.07.01', 'NS.07.01'],
])('%s is found in a text and can be looked up', (code, template) => {
  expect(findTemplates(`See ${code}.`).map((mention) => mention.code)).toEqual([code]);
  expect(parseReference(code).template).toBe(template);
});

it('takes no abbreviation before a date for a template', () => {
  expect(findTemplates('OJ. 12.05.2023')).toEqual([]);
});

it('finds codes with a prefix, column first', () => {
  expect(findCells('NC0040 and ER0010/NC0020').map(({ cell }) => cell)).toEqual(['NC0040', 'NC0020/ER0010']);
});

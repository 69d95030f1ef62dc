import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainBlocks } from '../../site/text/plain-blocks.js';
import { parseMarkdown } from '../../src/model/markdown.js';

const byRemark = (markdown) =>
  JSON.parse(JSON.stringify(parseMarkdown(markdown), (key, value) => (key === 'position' ? undefined : value)));

test('plain paragraphs and lists need no parser', () => {
  const markdown = '2015\\. gada (a)\n\n- 1 - Ja\n- 2\\) Nein\n\nEnde.';
  expect(plainBlocks(markdown)).toEqual(byRemark(markdown));
});

test('whatever is taken for plain is read as remark reads it', () => {
  const pieces = ['a', 'Wort', '1', '1\\.', '- ', '\n- a', '\n\n', '\n\n- b', '\n', ' ', ...'.)(*#=\\\t$'];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((own) => own.join(''));
  const plain = fc.sample(texts, { seed: 1, numRuns: 2000 }).filter(plainBlocks);
  expect(plain.length).toBeGreaterThan(100);
  expect(plain.map(plainBlocks)).toEqual(plain.map(byRemark));
});

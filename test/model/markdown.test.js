import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toMarkdown, toPlainText } from '../../src/model/markdown.js';

const paragraph = (value) => ({ type: 'paragraph', children: [{ type: 'text', value }] });

it('gives a paragraph or list item a line', () => {
  expect(toPlainText('Eins *zwei*:\n\n- a) drei\n- b) $x_1$')).toBe('Eins zwei:\na) drei\nb) x_1');
});

it('keeps any words through Markdown and back', () => {
  const word = fc.constantFrom(
    ...'C0010*C0020 2015. gada 1) - + # _a_ [x] <b> &amp; $ \\ = ~ > ! ` www.a.eu --- ā'.split(' '),
  );
  const line = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
      expect(toPlainText(toMarkdown({ type: 'root', children: lines.map(paragraph) }))).toBe(lines.join('\n'));
    }),
    { seed: 895, numRuns: 400 },
  );
});

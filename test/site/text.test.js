import { expect, test } from 'vitest';
import { renderText } from '../../site/text/render.js';

const html = (source, find) =>
  renderText(typeof source === 'string' ? { markdown: source } : source, find).value.replaceAll('\n', '');

test.each([
  ['<script>alert(1)</script>', '<p>&#x3C;script>alert(1)&#x3C;/script></p>'],
  ['a <img src=x onerror=alert(1)> b', '<p>a &#x3C;img src=x onerror=alert(1)> b</p>'],
  ['[here](javascript:alert(1)) [there](https://elsewhere.test)', '<p>here there</p>'],
  ['![tracker](https://elsewhere.test/pixel.png)', '<p>tracker</p>'],
  ['# Heading', '<p>Heading</p>'],
])('%s stays text', (markdown, expected) => {
  expect(html(markdown)).toBe(expected);
});

test('a formula is MathML, and one that is broken or wants a link stays LaTeX', () => {
  expect(html('$a_i^2$')).toMatch(/^<p><math>.*<msubsup><mi>a<\/mi><mi>i<\/mi><mn>2<\/mn><\/msubsup>.*<\/math><\/p>$/);
  expect(html('$\\frac{a$')).toBe('<p><code>\\frac{a</code></p>');
  expect(html('$\\href{https://elsewhere.test}{a}$')).not.toMatch(/href=/);
});

test('a closed list becomes a table, and keeps what the act adds to an option', () => {
  const options = [
    { code: '1', label: 'Yes' },
    { code: '10', label: 'No' },
  ];
  expect(html({ markdown: 'Choose:\n\n- 1 – Yes\n- 10 – No. Only for groups.', options })).toBe(
    '<p>Choose:</p><table class="options"><tbody><tr><th scope="row">1</th><td>Yes</td></tr><tr><th scope="row">10</th><td>No. Only for groups.</td></tr></tbody></table>',
  );
});

test('an item that prints its own marker gets no bullet', () => {
  expect(html('- a) one\n- two')).toBe('<ul><li class="marked">a) one</li><li>two</li></ul>');
});

test('references become links, also in a text of bare paragraphs', () => {
  const find = (text) => (text.includes('R0030') ? [{ start: 4, end: 9, href: '/page.html#R0030' }] : []);
  const expected = '<p>See <a href="/page.html#R0030">R0030</a>.</p><p>End.</p>';
  expect(html('See R0030.\n\nEnd.', find)).toBe(expected);
  expect(html({ markdown: 'See R0030.\n\nEnd.', text: 'See R0030.\nEnd.' }, find)).toBe(expected);
});

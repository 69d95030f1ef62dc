import { describe, expect, test } from 'vitest';
import { read, shapesOf } from '../support/blocks.js';

describe('pipe tables', () => {
  test.each([
    ['fenced', '| | |\n|--|:-:|\n| C0010 | a \\| b |', ['---', '---', ['C0010', 'a | b']]],
    [
      'open',
      'Code | Label\n--- | ---\nC0010 | Ferns\n\nthis | that',
      [['Code', 'Label'], '---', ['C0010', 'Ferns'], 'this | that'],
    ],
    ['with line ends kept', '|Col1|Two<br>lines<br>Next|', [['', 'Two lines<br>Next']]],
  ])('%s', (_, text, shapes) => expect(shapesOf(text)).toEqual(shapes));
});

describe('page headers and footers', () => {
  test("the Official Journal's are known without page breaks", () => {
    const text =
      'One\nL 347/12\tEN\tOfficial Journal of the European Union\t31.12.2015\nELI: http://example.test/oj 3/9\nSee OJ L 12, 17.1.2015, p. 1.';
    expect(shapesOf(text)).toEqual(['One', 'See OJ L 12, 17.1.2015, p. 1.']);
    expect(read(text).furniture.map(({ lines }) => lines[0])).toEqual([2, 3]);
  });

  test("others are known by recurring, but a table's header stays", () => {
    const pageOf = (number) =>
      `Draft for comment\n\n\tITEM\tINSTRUCTIONS\n\nC00${number}0\tFerns\tGreen.\n\nPage ${number} of 3\n`;
    const header = ['', 'ITEM', 'INSTRUCTIONS'];
    expect(shapesOf([1, 2, 3].map(pageOf).join('\f'))).toEqual(
      [1, 2, 3].flatMap((n) => [header, [`C00${n}0`, 'Ferns', 'Green.']]),
    );
  });
});

import { expect, test } from 'vitest';
import { columnHeads } from '../../site/html/column-heads.js';

const drawn = (paths) =>
  columnHeads(paths).map((row) => row.map(({ label, colSpan, rowSpan }) => `${label ?? '_'} ${colSpan}×${rowSpan}`));

test.each([
  [
    'a heading spans its columns, and a lone label reaches down',
    [['A', 'a'], ['A', 'b'], ['T']],
    [
      ['A 2×1', 'T 1×2'],
      ['a 1×1', 'b 1×1'],
    ],
  ],
  ['a heading that is a column itself has a blank beneath it', [['A'], ['A', 'a']], [['A 2×1'], ['_ 1×1', 'a 1×1']]],
  ['neighbours with one label stay apart', [['x'], ['x'], [''], ['']], [['x 1×1', 'x 1×1', ' 1×1', ' 1×1']]],
  [
    'one subheading under two headings stays apart',
    [
      ['A', 'n', 'a'],
      ['B', 'n', 'b'],
    ],
    [
      ['A 1×1', 'B 1×1'],
      ['n 1×1', 'n 1×1'],
      ['a 1×1', 'b 1×1'],
    ],
  ],
])('%s', (_title, paths, expected) => {
  expect(drawn(paths)).toEqual(expected);
});

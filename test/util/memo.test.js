import { expect, it, vi } from 'vitest';
import { memo } from '../../src/util/memo.js';

/** How often the first name is worked out, when it is asked for before and after the others. */
function timesMade([first, ...others], most) {
  const make = vi.fn((name) => name.length);
  const lengthOf = memo(make, undefined, most);
  for (const name of [first, ...others, first]) expect(lengthOf(name)).toBe(name.length);
  return make.mock.calls.filter(([name]) => name === first).length;
}

it('keeps as many results as it may, and no more', () => {
  expect(timesMade(['a', 'b', 'c'], 3)).toBe(1);
  expect(timesMade(['a', 'b', 'c', 'd'], 3)).toBe(2);
});

it('is full sooner with long names', () => {
  expect(timesMade(['a', 'b'.repeat(10), 'c'], 10)).toBe(1);
  expect(timesMade(['a', 'b'.repeat(1000), 'c'], 10)).toBe(2);
});

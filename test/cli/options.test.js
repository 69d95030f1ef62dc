import { expect, it } from 'vitest';
import { wholeNumber } from '../../src/cli/options.js';

it('a whole number may be either of its bounds', () => {
  expect(['1', '50'].map(wholeNumber(1, 50))).toEqual([1, 50]);
});

it.each(['0', '51', '2.5', '1e1', ''])('%j is no whole number from 1 to 50', (typed) => {
  expect(() => wholeNumber(1, 50)(typed)).toThrow('Give a whole number from 1 to 50.');
});

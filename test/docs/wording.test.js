import { expect, it } from 'vitest';
import { filesIn, findAll } from './pages.js';

const WORDS_OF_THE_CODE = /\b(furniture|editions?|ax[ie]s|shards?)\b/gi;

it.each(['README.md', ...filesIn('docs/guides', /\.md$/)])('%s keeps to the words of its readers', (page) => {
  expect(findAll(WORDS_OF_THE_CODE, [page])).toEqual([]);
});

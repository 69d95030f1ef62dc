import { splitMarked } from '../../catalogue/search/marks.js';
import type { Marked } from '../../catalogue/search/types.js';
import { yellow } from '../output.js';

export const highlight = (marked: Marked): string =>
  splitMarked(marked)
    .map((part) => (part.marked ? yellow(part.text) : part.text))
    .join('');

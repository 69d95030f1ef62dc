// The words that people put around codes, as patterns to be matched in any case. All languages count at once,
// since a pasted text does not say which it is in.

import { WORDS } from './words.generated.js';

/** Any word of these kinds, in any language. */
export const anyWord = (...kinds: (keyof typeof WORDS)[]): string =>
  String.raw`(?:${kinds.map((kind) => WORDS[kind]).join('|')})(?!\p{L})`;

const afterNumber = (row: string): string => String.raw`\. ?(?:${row}|${WORDS.columnAfterNumber})(?!\p{L})`;
/** Latvian puts the number first: "0030. rinda". */
export const AFTER_NUMBER = afterNumber(`(${WORDS.rowAfterNumber})`);
export const AFTER_NUMBER_UNCAPTURED = afterNumber(`(?:${WORDS.rowAfterNumber})`);

/** A word that only says what the code beside it is. Languages share some, so a look-ahead spares the backtracking. */
export const FILLER = String.raw`(?=${anyWord('row', 'column', 'noun', 'of', 'article')})\p{L}+(?!\p{L})`;

// Pieces of the English sentences in messages.
import { lazy, memo } from './memo.js';

export const listed = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : (words[0] ?? '');

const names = lazy(() => new Intl.DisplayNames('en', { type: 'language' }));

/** A sentence names a language, because a code such as `it` reads as a word. */
export const languageName = memo((code) => names().of(code) ?? code, undefined, 1000);

export const textName = ({ act, lang }: { act: string; lang: string }): string =>
  `the ${languageName(lang)} text of ${act}`;

/** The first few, and how many more there are. */
export const firstOf = (names: readonly string[], most: number, separator = ', '): string =>
  names.slice(0, most).join(separator) + (names.length > most ? ` and ${names.length - most} more` : '');

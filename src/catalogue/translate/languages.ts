import { QrtError } from '../../model/error.js';
import { ENGLISH } from '../../model/term-data.js';
import { languageName } from '../../util/english.js';
import { oneOf } from '../filter.js';
import type { TranslateOptions } from './types.js';

type Direction = Pick<TranslateOptions, 'from' | 'to'>;

/** The termbase names every concept in English, so terms are at hand in it even where no text is. */
export const withEnglish = (languages: readonly string[]): string[] => [...new Set([...languages, ENGLISH])].sort();

/** The two languages in canonical form. Refuses one that is not at hand, and the same one twice. */
export function readDirection(typed: Direction, languages: readonly string[]): Direction {
  const [from, to] = [typed.from, typed.to].map((lang) => (lang ? oneOf('language', lang, languages) : undefined));
  if (from && from === to) throw new QrtError('same-language', `Both languages are ${languageName(from)}. Change one.`);
  return { from, to };
}

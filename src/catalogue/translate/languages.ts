import { QrtError } from '../../model/error.js';
import { oneOf } from '../filter.js';
import type { TranslateOptions } from './types.js';

type Direction = Pick<TranslateOptions, 'from' | 'to'>;

/** The two languages in canonical form. Refuses one that is not at hand, and the same one twice. */
export function readDirection(typed: Direction, languages: readonly string[]): Direction {
  const [from, to] = [typed.from, typed.to].map((lang) => (lang ? oneOf('language', lang, languages) : undefined));
  if (from && from === to) throw new QrtError('same-language', `Both languages are ${from}. Give two different ones.`);
  return { from, to };
}

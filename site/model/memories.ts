import { type LanguagePair, translationUnits, type Unit } from '../../src/catalogue/translate/index.js';
import type { Atlas } from './atlas.js';

/** Pairs grow with the square of the languages. Beyond this many, a site offers only those with one hub language. */
export const MOST_FULLY_PAIRED = 6;

export interface Memory extends LanguagePair {
  units: Unit[];
}

function directions(languages: string[]): LanguagePair[] {
  const hub = languages.includes('en') ? 'en' : languages[0];
  const sources = languages.length <= MOST_FULLY_PAIRED ? languages : languages.filter((lang) => lang === hub);
  return sources.flatMap((from) => languages.filter((to) => to !== from).map((to) => ({ from, to })));
}

const made = new WeakMap<Atlas, Memory[]>();

/** The translation memories that a site offers: those that have any unit. */
export function memoriesOf(atlas: Atlas): Memory[] {
  const memories =
    made.get(atlas) ??
    directions(atlas.languages)
      .map((pair) => ({ ...pair, units: translationUnits(atlas.catalogue, pair) }))
      .filter(({ units }) => units.length > 0);
  made.set(atlas, memories);
  return memories;
}

/** TBX holds terms alone, so a memory without any has none. */
export const formatsOf = ({ units }: Memory): ('tmx' | 'tbx' | 'xlf')[] =>
  units.some(({ isTerm }) => isTerm) ? ['tmx', 'tbx', 'xlf'] : ['tmx', 'xlf'];

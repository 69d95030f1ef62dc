import { type LanguagePair, translationUnits } from '../../src/catalogue/translate/units.js';
import { lazy, weakMemo } from '../../src/util/memo.js';
import type { Atlas } from './atlas.js';

/** Pairs grow with the square of the languages. Beyond this many, a site offers only those with one hub language. */
export const MOST_FULLY_PAIRED = 6;

/** Two languages without an act in common may share a handful of labels, which is no memory. */
const FEWEST_UNITS = 20;

function directions(languages: string[]): LanguagePair[] {
  const hub = languages.includes('en') ? 'en' : languages[0];
  const sources = languages.length <= MOST_FULLY_PAIRED ? languages : languages.filter((lang) => lang === hub);
  return sources.flatMap((from) => languages.filter((to) => to !== from).map((to) => ({ from, to })));
}

function memoryOf({ catalogue }: Atlas, pair: LanguagePair) {
  const units = translationUnits(catalogue, pair);
  // TBX holds terms alone, so a memory without any has none.
  const formats: ('tmx' | 'tbx' | 'xlf')[] = units.some(({ isTerm }) => isTerm)
    ? ['tmx', 'tbx', 'xlf']
    : ['tmx', 'xlf'];
  return { ...pair, units, formats };
}

const memoriesIn = weakMemo((atlas: Atlas) =>
  directions(atlas.languages).map((pair) => ({ pair, memory: lazy(() => memoryOf(atlas, pair)) })),
);

/** The translation memories that a site offers: those that have enough units. Only the wanted ones are worked out. */
export const memoriesOf = (atlas: Atlas, wanted = (_pair: LanguagePair): boolean => true) =>
  memoriesIn(atlas)
    .flatMap(({ pair, memory }) => (wanted(pair) ? memory() : []))
    .filter(({ units }) => units.length >= FEWEST_UNITS);

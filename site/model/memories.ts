import { type LanguagePair, translationUnits, type Unit } from '../../src/catalogue/translate/units.js';
import { memo, weakMemo } from '../../src/util/memo.js';
import type { Atlas } from './atlas.js';

/** Pairs grow with the square of the languages. Beyond this many, a site offers only those with one hub language. */
export const MOST_FULLY_PAIRED = 6;

/** Two languages without an act in common may share a handful of labels, which is no memory. */
const FEWEST_UNITS = 20;

export interface Memory extends LanguagePair {
  units: Unit[];
}

function directions(languages: string[]): LanguagePair[] {
  const hub = languages.includes('en') ? 'en' : languages[0];
  const sources = languages.length <= MOST_FULLY_PAIRED ? languages : languages.filter((lang) => lang === hub);
  return sources.flatMap((from) => languages.filter((to) => to !== from).map((to) => ({ from, to })));
}

const memoryIn = weakMemo((atlas: Atlas) =>
  memo(
    (pair: LanguagePair): Memory => ({ ...pair, units: translationUnits(atlas.catalogue, pair) }),
    ({ from, to }) => `${from} ${to}`,
  ),
);

/** The translation memories that a site offers: those that have enough units. Only the wanted ones are worked out. */
export const memoriesOf = (atlas: Atlas, wanted = (_pair: LanguagePair): boolean => true): Memory[] =>
  directions(atlas.languages)
    .filter(wanted)
    .map((pair) => memoryIn(atlas)(pair))
    .filter(({ units }) => units.length >= FEWEST_UNITS);

/** TBX holds terms alone, so a memory without any has none. */
export const formatsOf = ({ units }: Memory): ('tmx' | 'tbx' | 'xlf')[] =>
  units.some(({ isTerm }) => isTerm) ? ['tmx', 'tbx', 'xlf'] : ['tmx', 'xlf'];

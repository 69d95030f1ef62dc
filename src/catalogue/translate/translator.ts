import { QrtError } from '../../model/error.js';
import { nameOf } from '../citation.js';
import { type Original, placeOfOriginal, type TranslationData } from './data.js';
import { rankEquivalents } from './equivalents.js';
import { type Find, Finder } from './finder.js';
import { readDirection } from './languages.js';
import { Side } from './pairing.js';
import { pairsOf } from './pairs.js';
import type { TranslateOptions, Translation } from './types.js';

const DEFAULT_LIMIT = 10;
const LONGEST_TERM = 1000;
const NAMED_PLACES = 5;

interface Tongue {
  data: TranslationData;
  side: Side;
  finder?: Finder;
}

/** Where one language has the term. */
interface Reading {
  tongue: Tongue;
  finds: Map<string, Find>;
  /** The best find; a whole label beats any part of one. */
  fit: number;
}

const wordingsOf = ({ label, text, options }: Original): string[] => [label, text, ...options.map((o) => o.label)];

function read(tongue: Tongue, term: string): Reading {
  tongue.finder ??= new Finder(tongue.data.originals.flatMap(wordingsOf), tongue.data.words);
  const finds = tongue.finder.find(term);
  let best = 0;
  for (const { fit, match } of finds.values()) best = Math.max(best, fit + (match === 'exact' ? 1 : 0));
  return { tongue, finds, fit: best };
}

const holders = ({ tongue, finds }: Reading): Original[] =>
  tongue.data.originals.filter((original) => wordingsOf(original).some((text) => finds.has(text)));

function missOf(
  reason: NonNullable<Translation['miss']>['reason'],
  message: string,
  found: Original[] = [],
): Translation['miss'] {
  const places = [...new Map(found.map((original) => [nameOf(original), placeOfOriginal(original)]))];
  const named = places.slice(0, NAMED_PLACES);
  const more = places.length > named.length ? ` and ${places.length - named.length} more` : '';
  const where = named.length > 0 ? ` It stands at ${named.map(([name]) => name).join('; ')}${more}.` : '';
  return { reason, message: message + where, places: named.map(([, place]) => place) };
}

/** Finds what the official texts say in the place of a term. Nothing is translated by machine. */
export class Translator {
  readonly #tongues: Tongue[];

  constructor(languages: readonly TranslationData[]) {
    this.#tongues = languages.map((data) => ({ data, side: new Side(data.originals) }));
  }

  translate(typed: string, options: TranslateOptions = {}): Translation {
    const term = String(typed).trim();
    if (term === '') throw new QrtError('bad-term', 'The term is empty.');
    if (term.length > LONGEST_TERM)
      throw new QrtError('bad-term', `The term is longer than ${LONGEST_TERM} characters.`);
    const { from, to } = readDirection(
      options,
      this.#tongues.map(({ data }) => data.lang),
    );
    const readings = this.#tongues
      .filter(({ data }) => !from || data.lang === from)
      .map((tongue) => read(tongue, term))
      .filter(({ fit }) => fit > 0)
      .sort((a, b) => b.fit - a.fit);
    // Some terms are the same in several languages: take the first that leads somewhere.
    const likely = readings.filter(
      ({ fit, tongue }) => fit >= 0.9 * (readings[0]?.fit ?? 0) && tongue.data.lang !== to,
    );
    const results = likely.map((reading) => this.#translateFrom(reading, term, to, options.limit ?? DEFAULT_LIMIT));
    const result = results.find(({ miss }) => !miss) ?? results[0];
    if (result) return result;
    const miss = readings[0]
      ? missOf('same-language', `${JSON.stringify(term)} is in ${to} already.`, holders(readings[0]))
      : missOf(
          'unknown-term',
          `${JSON.stringify(term)} matches no ${from ? `${from} ` : ''}label, and no text that another language has too.`,
        );
    return { term, from: readings[0]?.tongue.data.lang ?? from ?? null, equivalents: [], passages: [], miss };
  }

  #translateFrom(reading: Reading, term: string, to: string | undefined, limit: number): Translation {
    const { tongue, finds } = reading;
    const { lang: from, changes } = tongue.data;
    const targets = this.#tongues.filter((other) => other !== tongue && (!to || other.data.lang === to));
    const found = holders(reading);
    const pairs = found.flatMap((source) =>
      targets
        .flatMap(({ side }) => tongue.side.counterparts(source, side))
        .flatMap((target) => pairsOf(source, target, changes)),
    );
    const equivalents = rankEquivalents(
      pairs.filter(({ part }) => part !== 'text'),
      finds,
      limit,
    );
    const passages = rankEquivalents(
      pairs.filter(({ part }) => part === 'text'),
      finds,
      limit,
    );
    const all = [...equivalents, ...passages];
    const result = { term, from, equivalents, passages };
    if (all.some(({ grade }) => grade !== 'differs')) return result;
    const lead = `${JSON.stringify(term)} (${from}) has no equivalent in ${to ?? 'another language'}`;
    const miss =
      all.length > 0
        ? missOf('only-differs', `${lead}: the texts at its cells differ in meaning.`, found)
        : missOf('no-counterpart', `${lead}: the catalogue has no such text for its cells.`, found);
    return { ...result, miss };
  }
}

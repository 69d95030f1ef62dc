import { QrtError } from '../../model/error.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import type { Catalogue } from '../catalogue.js';
import { nameOf } from '../citation.js';
import { signalsOf } from '../compare/signals.js';
import type { Grade } from '../compare/types.js';
import type { Filter } from '../types.js';
import { indexesOf, type Original } from './data.js';
import { readDirection } from './languages.js';
import { byStanding, doubtsOf, type Pair, pairsOf, wordingKey } from './pairs.js';
import { sameParagraphs } from './passages.js';

export interface LanguagePair {
  from: string;
  to: string;
}

/** The filter applies to the source side. */
export interface UnitOptions extends LanguagePair, Omit<Filter, 'lang'> {
  /** Also give pairs whose meaning is known to differ, or whose words are in doubt. */
  includeDiffers?: boolean | undefined;
}

/** One entry of a translation memory: two wordings, with every place where they meet. */
export interface Unit {
  /** The id of the first source record, and what tells the unit from others of that record. */
  id: string;
  /** `instruction label`, `axis label`, `instruction text`, `instruction option`, and so on. */
  subject: string;
  /** A name or an option, as against running text. */
  isTerm: boolean;
  source: string;
  target: string;
  grade: Grade;
  reason: string;
  doubts: string[];
  /** `S.02.01 C0010/R0030`. */
  codes: string[];
  sourceActs: string[];
  targetActs: string[];
}

/** A tool takes a unit over unread, so one whose own note says that its two sides may differ is left out. */
const mayDiffer = ({ part, grade, records }: Pair): boolean =>
  grade === 'differs' ||
  records.some(({ isDisputed }) => isDisputed) ||
  (part === 'text' && signalsOf(...records).length > 0);

/** Translation tools match a paragraph at a time. */
function byParagraph(pair: Pair): Pair[] {
  const [ours, theirs] = sameParagraphs(pair.source, pair.target) ?? [];
  return ours && theirs ? ours.map((source, at) => ({ ...pair, source, target: theirs[at] ?? '' })) : [pair];
}

function unitsOf(pairs: readonly Pair[]): Unit[] {
  const turns = new Map<string, number>();
  return groupsOf(pairs, wordingKey).map((all) => {
    const { part, source, target, grade, reason, records } = all.toSorted(byStanding)[0] as Pair;
    // A unit names only the places and acts for which its grade holds.
    const same = all.filter((pair) => pair.grade === grade);
    const side = (at: 0 | 1): Original[] => same.map((pair) => pair.records[at]);
    const name = `${records[0].id}.${part}`;
    const turn = (turns.get(name) ?? 0) + 1;
    turns.set(name, turn);
    return {
      id: turn === 1 ? name : `${name}_${turn}`,
      subject: `${records[0].kind} ${part}`,
      isTerm: part !== 'text',
      source,
      target,
      grade,
      reason,
      doubts: doubtsOf(same),
      codes: distinct(side(0).map((original) => nameOf(original) || original.id)),
      sourceActs: distinct(side(0).map(({ act }) => act)),
      targetActs: distinct(side(1).map(({ act }) => act)),
    };
  });
}

/** The ids of the records that pass a filter. */
export const selection = (catalogue: Catalogue, { lang, act, scope, template, kind }: Filter): Set<string> =>
  new Set(catalogue.records({ lang, act, scope, template, kind, amended: false }).map(({ id }) => id));

/** Every pair of wordings that may go into a translation memory. Running text is paired only where it is parallel. */
export function translationUnits(catalogue: Catalogue, options: UnitOptions): Unit[] {
  const { from, to } = readDirection(options, catalogue.languages());
  const [ours, theirs] = from && to ? indexesOf(catalogue, [from, to]) : [];
  if (!ours || !theirs) throw new QrtError('bad-language', 'A translation memory needs two languages, from and to.');
  const wanted = selection(catalogue, { ...options, lang: from });
  const changes = catalogue.meaningChanges();
  const pairs = ours.originals
    .filter(({ id }) => wanted.has(id))
    .flatMap((one) => ours.counterparts(one, theirs).flatMap((other) => pairsOf(one, other, changes)))
    .filter(({ part, grade }) => part !== 'text' || grade === 'parallel')
    .filter((pair) => options.includeDiffers || !mayDiffer(pair));
  return unitsOf(pairs.flatMap(byParagraph).filter(({ source, target }) => source && target));
}

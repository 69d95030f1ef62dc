import { hasFlag } from '../../model/flag-table.js';
import { changesOf, isAbout, sideOf } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { variantOf } from '../../model/template.js';
import { describeSignal, signalsOf } from './signals.js';
import type { Gradable, Grading, Signal } from './types.js';

type Affects = MeaningChange['affects'];
type Origin = Exclude<Grading['basis'], Affects>;

const WEIGHTIEST_FIRST: Affects[] = ['item', 'definition', 'wording'];

const ORIGINS: Record<Origin, string> = {
  'same-act': 'Both texts are from the same act.',
  'other-act': 'The texts are from different acts, so neither is a translation of the other.',
  'other-scope': 'The texts are for different scopes of one act.',
  'other-variant': 'The texts are from different variants in one act.',
};

function originOf(a: Gradable, b: Gradable): Origin {
  if (a.act !== b.act || hasFlag(a, 'amended') !== hasFlag(b, 'amended')) return 'other-act';
  if (a.scope && b.scope && a.scope !== b.scope) return 'other-scope';
  const [first, second] = [variantOf(a.template ?? ''), variantOf(b.template ?? '')];
  return first && second && first !== second ? 'other-variant' : 'same-act';
}

function changesBetween(a: Gradable, b: Gradable, changes: readonly MeaningChange[]): MeaningChange[] {
  return changesOf(changes, a.template ?? '')
    .filter((change) => {
      const side = sideOf(change, a);
      if (side < 0 || [side, -1].includes(sideOf(change, b))) return false;
      return isAbout(change, a) && isAbout(change, b);
    })
    .sort((x, y) => WEIGHTIEST_FIRST.indexOf(x.affects) - WEIGHTIEST_FIRST.indexOf(y.affects));
}

function grading(a: Gradable, b: Gradable, known: MeaningChange[], signals: Signal[]): Grading {
  const origin = originOf(a, b);
  const basis = known[0]?.affects ?? origin;
  const differs = basis === 'item' || basis === 'definition';
  const notes = known.map(({ reason }) => reason);
  const field = (['act', 'scope', 'lang'] as const).find((name) => a[name] !== b[name]);
  const names = field ? [a, b].map((record) => `the ${record[field]} text`) : ['the first', 'the second'];
  const sentences = [
    ...(differs ? [] : [ORIGINS[origin]]),
    ...notes,
    ...signals.map((signal) => describeSignal(signal, names)),
    ...[a, b].flatMap((record, at) =>
      hasFlag(record, 'doubtful-label') ? `The label of ${names[at]} is in doubt.` : [],
    ),
  ];
  const grade = differs ? 'differs' : origin === 'same-act' ? 'parallel' : 'same-code';
  return { grade, basis, reason: sentences.join(' '), notes, signals };
}

/** How far two records for one code can stand for each other, label and instruction together. */
export function gradePair(a: Gradable, b: Gradable, changes: readonly MeaningChange[]): Grading {
  return grading(a, b, changesBetween(a, b, changes), signalsOf(a, b));
}

/** The same for the labels alone: an item whose definition has changed may have kept its name. */
export function gradeLabels(a: Gradable, b: Gradable, changes: readonly MeaningChange[]): Grading {
  const known = changesBetween(a, b, changes).filter(({ affects }) => affects !== 'definition');
  return grading(a, b, known, []);
}

// How a step down from the reader's own language in the act in force is shown.
import type { FormLabels, FormWords, Origin } from '../../src/catalogue/names/types.js';
import { type Child, type Element, h, t } from '../html/h.js';
import { joined, language } from '../html/parts.js';
import type { FormSummary } from './data.js';

/** A label such as "N-1" reads the same in every text. */
const HAS_WORD = /\p{L}{2}/u;

/** A ring for a working name; else a dagger for an older act, and a star for any other step. */
export function markOf({ origin, steps }: Origin): string | undefined {
  if (origin === 'working') return '°';
  if (steps.length === 0) return undefined;
  return steps.includes('other-scope') || !steps.includes('older-act') ? '*' : '†';
}

export function markedWords({ origins }: FormLabels, wording: FormWords | undefined): Element | undefined {
  const origin = wording && origins[wording[1]];
  if (!origin) return undefined;
  const [words] = wording;
  return h('span', { lang: origin.lang, dataMark: HAS_WORD.test(words) ? markOf(origin) : undefined }, words);
}

export const originName = (
  { actNames }: FormSummary,
  { act, lang, scope }: Pick<Origin, 'act' | 'lang' | 'scope'>,
): Child[] =>
  act
    ? joined([language(lang), actNames[act]?.number ?? act, scope && t(`scope.${scope}`)], ' · ')
    : [t('explain.working')];

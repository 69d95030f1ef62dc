// How a name shows where it comes from.
import type { FormLabels, FormWords, Origin } from '../../src/catalogue/names/types.js';
import { type Child, type Element, h, t } from '../html/h.js';
import { joined, language } from '../html/parts.js';
import type { FormSummary } from './data.js';

/** A label such as "N-1" reads the same in every text. */
const HAS_WORD = /\p{L}{2}/u;

/** The styles put a ring after a working name. */
export const markedName = (words: string, lang: string, isWorking: boolean): Element =>
  h('span', { lang, className: isWorking && HAS_WORD.test(words) ? 'working' : undefined }, words);

export function markedWords({ origins }: FormLabels, wording: FormWords | undefined): Element | undefined {
  const origin = wording && origins[wording[1]];
  return origin && markedName(wording[0], origin.lang, origin.origin === 'working');
}

export const textName = (
  { actNames }: FormSummary,
  { act, lang, scope }: { act: string } & Pick<Origin, 'lang' | 'scope'>,
): Child[] => joined([language(lang), actNames[act]?.number ?? act, scope && t(`scope.${scope}`)], ' · ');

export function actWithStanding({ actNames }: FormSummary, act: string): Child {
  const { number = act, repealed } = actNames[act] ?? {};
  return repealed ? t('form.repealedAct', { act: number }) : number;
}

/** Where a name comes from, for the panel. */
export function sourceOfName(summary: FormSummary, { origins }: FormLabels, [words, at, from]: FormWords): Child {
  const { act, scope } = origins[at] ?? {};
  if (!act) return HAS_WORD.test(words) ? t('explain.working') : undefined;
  const lead = from ? t('form.borrowed', { from }) : t('form.printed');
  return [lead, ' ', actWithStanding(summary, act), scope && [' · ', t(`scope.${scope}`)]];
}

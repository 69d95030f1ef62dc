// When reports fall due. The acts on templates do not say; docs/reference/obligations.md names the texts that were read.
import type { ObligationFilter } from './obligations.js';

export const DEADLINE_ACTS = [
  { act: '2015/35', url: 'https://eur-lex.europa.eu/eli/reg_del/2015/35', appliesUntil: '2027-01-29' },
  { act: '2009/138/EC', url: 'https://eur-lex.europa.eu/eli/dir/2009/138', appliesFrom: '2027-01-30' },
] as const;

/** The interface string that names one of them, with the day from or until which it holds. */
export const deadlineHead = (act: (typeof DEADLINE_ACTS)[number]): [key: string, values: { date: string }] =>
  'appliesUntil' in act ? ['deadline.until', { date: act.appliesUntil }] : ['deadline.from', { date: act.appliesFrom }];

export const DEADLINE_CALENDAR = 'https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en';

/** The weeks and the article in each of the two acts. */
const WEEKS = [
  ['solo', 'quarterly', [5, '312'], [5, '35b']],
  ['solo', 'annual', [14, '312'], [16, '35b']],
  ['solo', 'disclosure', [14, '300'], [18, '51']],
  ['group', 'quarterly', [11, '373'], [11, '254']],
  ['group', 'annual', [20, '373'], [22, '254']],
  ['group', 'disclosure', [20, '368'], [24, '256']],
] as const;

export interface Deadline {
  filer: 'solo' | 'group';
  frequency: 'quarterly' | 'annual' | 'disclosure';
  /** Weeks after the end of the period, under the older act and then the newer. */
  due: ((typeof DEADLINE_ACTS)[number] & { weeks: number; article: string })[];
}

/** The interface strings that say what those texts leave open. */
export const LEFT_OPEN = ['deadline.year2026', 'deadline.others'];

/** A captive or a ring-fenced fund reports with its undertaking. Branches and special purpose vehicles have none here. */
export function findDeadlines({ filer, scope, frequency }: ObligationFilter = {}): Deadline[] {
  const [who, when] = [filer ?? scope, frequency].map((typed) => typed?.trim().toLowerCase());
  const fits = (own: string): boolean =>
    !who || who === own || who === 'ring-fenced-fund' || (own === 'solo' && who.startsWith('captive'));
  return WEEKS.filter(
    ([own, often]) => fits(own) && (!when || when === often || (when === 'annual' && often === 'disclosure')),
  ).map(([filer, frequency, ...both]) => ({
    filer,
    frequency,
    due: DEADLINE_ACTS.map((act, at) => ({ weeks: both[at as 0 | 1][0], article: both[at as 0 | 1][1], ...act })),
  }));
}

import type { Values } from '../util/translator.js';
import type { Taxonomy } from './form.js';

export type Dated = Pick<Taxonomy, 'version' | 'appliesFrom' | 'appliesUntil'>;

/** The reports that a taxonomy is used for, as an interface string: "up to the year 2026", "from Q1 2027". */
export function periodOf({ version, appliesFrom, appliesUntil }: Dated): [key: string, values: Values] {
  const [year, month] = (appliesUntil ?? appliesFrom)?.split('-') ?? [];
  if (!year) return ['period.undated', { version }];
  const quarter = Math.ceil(Number(month) / 3);
  if (!appliesUntil) return ['period.from', { year, quarter }];
  return quarter === 4 ? ['period.untilYear', { year }] : ['period.untilQuarter', { year, quarter }];
}

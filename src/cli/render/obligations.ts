import type { Obligation } from '../../catalogue/obligations.js';
import { table } from '../output.js';

const LIMITED = '*';

const isLimited = (duty: Obligation): boolean => Boolean(duty.condition || duty.provisos?.length);

/** A line a duty. */
export function renderObligations(duties: readonly Obligation[]): string {
  const rows = duties.map((duty) => [
    `${duty.template}${isLimited(duty) ? LIMITED : ''}`,
    duty.filer,
    duty.frequency,
    `Article ${duty.article}${duty.source.point ?? ''}`,
    duty.label,
  ]);
  const legend = duties.some(isLimited) ? `\n  ${LIMITED} Under a condition, which --full quotes.` : '';
  return table(rows, '  ') + legend;
}

import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Obligation } from '../../catalogue/obligations.js';
import { filersOf } from '../../model/filer.js';
import { lines, table } from '../output.js';

function titleOf({ act, lang, template }: Obligation, catalogue: Catalogue): string {
  const titles = template
    ? catalogue.records({ act, lang, template, kind: 'template' }).filter(({ label }) => label)
    : [];
  return (titles.find((title) => title.template === template) ?? titles[0])?.label ?? '';
}

/** A line a duty. */
export function renderObligations(duties: readonly Obligation[], catalogue: Catalogue): string {
  const rows = duties.map((duty) => [
    `${duty.template}${duty.condition ? ' *' : ''}`,
    filersOf(duty).join(', '),
    duty.frequency,
    `Article ${duty.article}${duty.source.point ?? ''}${duty.provisos?.length ? ' †' : ''}`,
    titleOf(duty, catalogue),
  ]);
  return lines(
    table(rows),
    duties.some(({ condition }) => condition) && '  * It is due under a condition, which --full quotes.',
    duties.some(({ provisos }) => provisos?.length) && '  † The article has a proviso, which --full quotes.',
  );
}

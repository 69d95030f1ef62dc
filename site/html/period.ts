import type { Properties } from 'hast';
import type { Taxonomy } from '../../src/model/form.js';
import { periodOf } from '../../src/model/period.js';
import type { Atlas } from '../model/atlas.js';
import { field } from './forms.js';
import { type Child, h, says } from './h.js';

/** The choice of the reporting period, which is that of a taxonomy. browser/period.ts runs it. */
export function periodField({ catalogue: { forms } }: Atlas): Child {
  const options = forms
    .taxonomies()
    .map((each) => h('option', { value: each.version, selected: each.current, ...says(...periodOf(each)) }));
  return options.length > 1 ? field('period.label', 'taxonomy', options) : undefined;
}

/** Properties of what is shown only for some periods. Without JavaScript the period is today's. */
export const onlyFor = (periods: readonly Pick<Taxonomy, 'version' | 'current'>[]): Properties => ({
  dataTaxonomies: periods.map(({ version }) => version).join(' '),
  hidden: !periods.some(({ current }) => current),
});

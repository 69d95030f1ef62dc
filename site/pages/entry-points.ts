// The part of "Who reports what" that comes from today's taxonomy.
import type { Filing } from '../../src/catalogue/forms/filings.js';
import { DEADLINES, frequenciesOf } from '../../src/catalogue/obligations.js';
import type { EntryPoint } from '../../src/model/form.js';
import { familyOf } from '../../src/model/template.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import { dataTable, list, notice } from '../html/parts.js';
import { topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { placeHref } from '../place.js';

const PURPOSE_ORDER: EntryPoint['purpose'][] = ['supervision', 'disclosure', 'financial-stability', 'ecb'];

/** Those that somebody files, the common ones first. */
export const filedEntryPoints = ({ catalogue }: Atlas): EntryPoint[] =>
  PURPOSE_ORDER.flatMap(
    (purpose) => catalogue.forms.taxonomy()?.entryPoints.filter((each) => each.purpose === purpose) ?? [],
  );

/** A filing's row. Those of its variants that are for ring-fenced funds have a second one to themselves. */
function row(atlas: Atlas, entryPoint: EntryPoint, filings: readonly Filing[], ofFunds: boolean): Element | undefined {
  const { code, filer, frequency, purpose } = entryPoint;
  const variants = filings.filter(({ entryPoints }) => entryPoints.includes(entryPoint)).map(({ variant }) => variant);
  if (variants.length === 0) return undefined;
  const scope = filer === 'group' || filer === 'branch' ? filer : undefined;
  const link = (template: string): Element =>
    h('a', { href: placeHref({ template, scope }) }, h('span.code', template), topicName(atlas, familyOf(template)));
  const [id, dataFiler] = ofFunds ? [`${code}-funds`, 'ring-fenced-fund'] : [code, filer];
  return h('tr', { id, dataFiler, dataFrequency: frequenciesOf(entryPoint).join(' ') }, [
    h('th', { scope: 'row' }, t(`filer.${dataFiler}`), ofFunds ? [' (', t(`filer.${filer}`), ')'] : undefined),
    h('td', t(`frequency.${frequency}`)),
    h('td', t(`filedFor.${purpose}`)),
    h('td.code', code),
    h(
      'td.wide',
      h('details', say('summary', 'duty.variants', { count: variants.length }), list('ul.filed', variants.map(link))),
    ),
  ]);
}

export const deadlines = (): Element =>
  notice('info', [
    t('duty.deadlines'),
    ' ',
    h('a', { href: DEADLINES.act, ...says('duty.deadlinesAct') }),
    ' · ',
    h('a', { href: DEADLINES.calendar, ...says('duty.deadlinesCalendar') }),
  ]);

export function entryPointsSection(atlas: Atlas): Child {
  const taxonomy = atlas.catalogue.forms.taxonomy();
  if (!taxonomy) return undefined;
  const filings = atlas.catalogue.filings();
  const ofFunds = atlas.catalogue.filings({ filer: 'ring-fenced-fund' });
  const heads = ['duty.who', 'duty.when', 'duty.purpose', 'changeSubject.entry-point', 'nav.templates'];
  const rows = filedEntryPoints(atlas).flatMap((each) =>
    [row(atlas, each, filings, false) ?? [], row(atlas, each, ofFunds, true) ?? []].flat(),
  );
  return h('section.filtered', [
    say('h2', 'duty.today', { version: taxonomy.version }),
    say('p.subtitle', 'duty.todayLead'),
    dataTable('.duties', heads, rows),
    h('p.gap.no-rows', { hidden: true, ...says('duty.noEntryPoint') }),
    h('p.hint', t('home.unofficial'), ' ', h('span', { lang: 'en' }, taxonomy.credit)),
  ]);
}

// The parts of "Who reports what" that come from no act at hand: the filings of each taxonomy, and the deadlines.

import {
  DEADLINE_ACTS,
  DEADLINE_CALENDAR,
  deadlineHead,
  findDeadlines,
  LEFT_OPEN,
} from '../../src/catalogue/deadlines.js';
import type { Filing } from '../../src/catalogue/forms/filings.js';
import { ALL_FILERS, frequenciesOf } from '../../src/catalogue/obligations.js';
import type { EntryPoint, Taxonomy } from '../../src/model/form.js';
import { periodOf } from '../../src/model/period.js';
import { familyOf } from '../../src/model/template.js';
import { type Element, h, say, says, t } from '../html/h.js';
import { dataTable, list, notice, rowHead } from '../html/parts.js';
import { topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { placeHref } from '../place.js';

const PURPOSE_ORDER: EntryPoint['purpose'][] = ['supervision', 'disclosure', 'financial-stability', 'ecb'];

/** Those that somebody files, the common ones first. */
export const filedEntryPoints = ({ catalogue }: Atlas, version?: string): EntryPoint[] =>
  PURPOSE_ORDER.flatMap(
    (purpose) => catalogue.forms.taxonomy(version)?.entryPoints.filter((each) => each.purpose === purpose) ?? [],
  );

/** A filing's row. Those of its variants that are for ring-fenced funds have a second one to themselves. */
function row(atlas: Atlas, taxonomy: Taxonomy, entryPoint: EntryPoint, filings: readonly Filing[], ofFunds = false) {
  const { version, current } = taxonomy;
  const { code, filer, frequency, purpose } = entryPoint;
  const scope = filer === 'group' || filer === 'branch' ? filer : undefined;
  const links = filings
    .filter(({ entryPoints }) => entryPoints.includes(entryPoint))
    .map(({ variant: template }) => {
      const href = placeHref({ template, scope, taxonomy: version });
      return h('a', { href }, h('span.code', template), topicName(atlas, familyOf(template)));
    });
  if (links.length === 0) return [];
  const [id, dataFiler] = ofFunds ? [`${code}-funds`, 'ring-fenced-fund'] : [code, filer];
  const dataFrequency = frequenciesOf(entryPoint).join(' ');
  return h('tr', { id: current ? id : `${id}-${version}`, dataFiler, dataFrequency }, [
    rowHead(t(`filer.${dataFiler}`), ofFunds ? [' (', t(`filer.${filer}`), ')'] : undefined),
    h('td', t(`frequency.${frequency}`)),
    h('td', t(`filedFor.${purpose}`)),
    h('td.code', code),
    h('td.wide', h('details', say('summary', 'duty.variants', { count: links.length }), list('ul.filed', links))),
  ]);
}

export function deadlinesSection(): Element {
  const acts = DEADLINE_ACTS.map((act) => h('a', { href: act.url, ...says(...deadlineHead(act)) }));
  const rows = findDeadlines().map(({ filer, frequency, due }) => {
    const dataFiler = ALL_FILERS.filter((each) =>
      findDeadlines({ filer: each }).some((own) => own.filer === filer),
    ).join(' ');
    return h('tr', { dataFiler, dataFrequency: frequency === 'disclosure' ? 'annual disclosure' : frequency }, [
      rowHead(t(`filer.${filer}`)),
      h('td', t(`frequency.${frequency}`)),
      due.map(({ weeks, article }) => h('td', t('deadline.weeks', { weeks, article }))),
    ]);
  });
  const leftOpen = LEFT_OPEN.map((key) => [t(key), ' ']);
  return h('section#deadlines.filtered', [
    say('h2', 'deadline.title'),
    dataTable('', ['duty.who', 'duty.when', ...acts], rows),
    notice('info', leftOpen, h('a', { href: DEADLINE_CALENDAR, ...says('deadline.calendar') })),
  ]);
}

/** One for each taxonomy. The page shows that of the reader's period. */
export function entryPointsSection(atlas: Atlas, taxonomy: Taxonomy): Element {
  const { version, current, credit } = taxonomy;
  const filings = atlas.catalogue.filings({ taxonomy: version });
  const ofFunds = atlas.catalogue.filings({ taxonomy: version, filer: 'ring-fenced-fund' });
  const heads = ['duty.who', 'duty.when', 'duty.purpose', 'changeSubject.entry-point', 'nav.templates'];
  const rows = filedEntryPoints(atlas, version).flatMap((each) =>
    [row(atlas, taxonomy, each, filings), row(atlas, taxonomy, each, ofFunds, true)].flat(),
  );
  return h('section.filtered', { dataTaxonomies: version, hidden: !current }, [
    h('h2', t('duty.filings', { version }), ' (', t(...periodOf(taxonomy)), ')'),
    say('p.subtitle', 'duty.todayLead'),
    dataTable('.duties', heads, rows),
    h('p.gap.no-rows', { hidden: true, ...says('duty.noEntryPoint') }),
    h('p.hint', t('home.unofficial'), ' ', h('span', { lang: 'en' }, credit)),
  ]);
}

// The part of "Who reports what" that comes from today's taxonomy.
import type { Element } from 'hast';
import type { Filing } from '../../src/catalogue/forms/filings.js';
import { DEADLINES, frequencyOf } from '../../src/catalogue/obligations.js';
import type { EntryPoint } from '../../src/model/form.js';
import { familyOf } from '../../src/model/template.js';
import { type Child, h } from '../html/h.js';
import { dataTable, list, notice } from '../html/parts.js';
import { say, says, t } from '../html/strings.js';
import { topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { formPath } from '../paths.js';

const PURPOSE_ORDER: EntryPoint['purpose'][] = ['supervision', 'disclosure', 'financial-stability', 'ecb'];

/** Those that somebody files, the common ones first. */
export const filedEntryPoints = ({ catalogue }: Atlas): EntryPoint[] =>
  PURPOSE_ORDER.flatMap(
    (purpose) => catalogue.forms.taxonomy()?.entryPoints.filter((each) => each.purpose === purpose) ?? [],
  );

function row(atlas: Atlas, entryPoint: EntryPoint, filings: readonly Filing[]): Element {
  const { code, filer, frequency, purpose } = entryPoint;
  const variants = filings.filter(({ entryPoints }) => entryPoints.includes(entryPoint)).map(({ variant }) => variant);
  const filers = variants.some((variant) => variant.startsWith('SR.')) ? `${filer} ring-fenced-fund` : filer;
  const link = (variant: string): Element =>
    h(
      'a',
      { href: `/${formPath(familyOf(variant))}?variant=${variant}` },
      h('span.code', variant),
      topicName(atlas, familyOf(variant)),
    );
  return h('tr', { id: code, dataFiler: filers, dataFrequency: frequencyOf(entryPoint) }, [
    h('th', { scope: 'row' }, t(`filer.${filer}`)),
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
  const heads = ['duty.who', 'duty.when', 'duty.purpose', 'changeSubject.entry-point', 'nav.templates'];
  return h('section.filtered', [
    say('h2', 'duty.today', { version: taxonomy.version }),
    say('p.subtitle', 'duty.todayLead'),
    dataTable(
      '.duties',
      heads.map((key) => t(key)),
      filedEntryPoints(atlas).map((each) => row(atlas, each, filings)),
    ),
    h('p.gap.no-rows', { hidden: true, ...says('duty.noEntryPoint') }),
    h('p.hint', t('home.unofficial'), ' ', h('span', { lang: 'en' }, taxonomy.credit)),
  ]);
}

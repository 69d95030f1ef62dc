import { ALL_FILERS, FREQUENCIES, frequenciesOf } from '../../src/catalogue/obligations.js';
import type { RecordOf } from '../../src/catalogue/types.js';
import { filersOf } from '../../src/model/filer.js';
import type { EntryPoint } from '../../src/model/form.js';
import { groupsOf } from '../../src/util/group-by.js';
import { actNotice } from '../html/act-notice.js';
import { editionFrame } from '../html/edition-frame.js';
import { entryBody } from '../html/entry.js';
import { allOption, field, namedOptions } from '../html/forms.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { actName, actSubject, dataTable, filerNames, joined, language, standingBadge } from '../html/parts.js';
import { periodField } from '../html/period.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { templateLink } from '../model/references.js';
import { ofKind } from '../model/template-text.js';
import { type EditionKey, editionPath } from '../paths.js';
import { deadlinesSection, entryPointsSection, filedEntryPoints } from './entry-points.js';

type Obligation = RecordOf<'obligation'>;

const HEADS = ['column.template', 'column.title', 'duty.who', 'duty.when', 'duty.basis'];

const obligationsOf = (atlas: Atlas, edition: EditionKey): Obligation[] =>
  ofKind(atlas.recordsOn(edition, 'obligations'), 'obligation');

/** The article and point that impose a duty, as a link to the article. */
function legalBasis(atlas: Atlas, { act, lang, article, source }: Obligation): Element {
  const record = ofKind(atlas.recordsOn({ act, lang }, 'articles'), 'article').find(({ number }) => number === article);
  return h('a', { href: record && atlas.href(record) }, t('article', { number: article }), source.point);
}

function row(atlas: Atlas, record: Obligation): Element {
  const { id, template, lang, frequency, condition, provisos = [] } = record;
  const link = templateLink(atlas, record, template ?? '');
  const quoted = provisos.map((words) => h('p', words));
  const limits = quoted.length > 0 ? [say('p.hint', 'duty.provisos'), h('blockquote.text', { lang }, quoted)] : [];
  const title = link?.variant?.heading?.label || link?.templateText.title;
  return h('tr', { id, dataFiler: filersOf(record).join(' '), dataFrequency: frequenciesOf(record).join(' ') }, [
    h('th.code', { scope: 'row' }, h('a', { href: link?.href }, template)),
    h('td.wide', [
      h('span', { lang }, title),
      condition && h('p.condition', say('strong', 'duty.condition'), ' ', h('span', { lang }, condition)),
      h('details.wording', say('summary', 'duty.wording'), entryBody(atlas, record, limits)),
    ]),
    h('td', filerNames(record)),
    h('td', t(`frequency.${frequency}`)),
    h('td', legalBasis(atlas, record)),
  ]);
}

function filters(records: Obligation[], entryPoints: EntryPoint[] = [], period?: Child): Element {
  const present = new Set<string | null>([
    ...records.flatMap((record) => [...filersOf(record), ...frequenciesOf(record)]),
    ...entryPoints.flatMap((entryPoint) => [entryPoint.filer, ...frequenciesOf(entryPoint)]),
  ]);
  const isPresent = (value: string): boolean => present.has(value);
  const choice = (key: string, name: string, values: readonly string[]): Element =>
    field(key, name, [allOption(), ...namedOptions(name, values.filter(isPresent))]);
  return h('form#row-filter.filters.needs-script', [
    period,
    choice('duty.who', 'filer', ALL_FILERS),
    choice('duty.when', 'frequency', FREQUENCIES),
    h('span#status.hint', { role: 'status' }),
  ]);
}

const rowsOf = (atlas: Atlas, records: Obligation[]): Element[] => records.map((record) => row(atlas, record));

const table = (atlas: Atlas, records: Obligation[]): Child => [
  dataTable('.duties', HEADS, rowsOf(atlas, records)),
  h('p.gap.no-rows', { hidden: true, ...says('duty.none') }),
];

/** Who must report what under one act, in one language. */
export function editionObligationsPage(atlas: Atlas, edition: EditionKey): Page {
  const records = obligationsOf(atlas, edition);
  const body = [say('h2', 'duty.title'), filters(records), h('section.filtered', table(atlas, records))];
  return editionFrame(atlas, edition, 'obligations', body);
}

/** Who must report what: the deadlines, the entry points, then under every act, each in the first of its languages. */
export function obligationsPage(atlas: Atlas): Page {
  const editions = atlas.editions.filter((edition) => atlas.pagesOf(edition).includes('obligations'));
  const acts = groupsOf(editions, ({ act }) => act);
  const sections = acts.map((all) => {
    const [first] = all;
    const act = atlas.act(first.act);
    const languages = all.map((edition) =>
      h('a', { href: `/${editionPath(edition, 'obligations')}` }, language(edition.lang)),
    );
    return h('section.filtered', [
      h('h2', h('span.act-name', actName(act)), ' ', standingBadge(act)),
      h('p.subtitle', joined([actSubject(act), ...languages], ' · ')),
      say('p.hint', 'duty.lead'),
      actNotice(atlas, act, first.lang),
      table(atlas, obligationsOf(atlas, first)),
    ]);
  });
  const records = acts.flatMap(([first]) => obligationsOf(atlas, first));
  const choices = filters(records, filedEntryPoints(atlas), periodField(atlas));
  const filings = atlas.catalogue.forms.taxonomies().map((taxonomy) => entryPointsSection(atlas, taxonomy));
  return titledPage('.wide-page', 'duty.title', [choices, deadlinesSection(), filings, sections]);
}

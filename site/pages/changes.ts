import { CHANGE_KINDS } from '../../src/catalogue/forms/change-types.js';
import { type ChangeGroup, groupChanges } from '../../src/catalogue/forms/group-changes.js';
import { groupBy } from '../../src/util/group-by.js';
import { fetchCommand, filingNames } from '../html/form-parts.js';
import { allOption, field, namedOptions, plainOptions } from '../html/forms.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { dataTable, joined, notice, rowHead, switcher } from '../html/parts.js';
import { topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { placeHref } from '../place.js';

interface Step {
  from: string;
  to: string;
  path: string;
}

/** From each taxonomy to the next. The step from today's, or else the last, has the plain address. */
export function taxonomySteps({ catalogue: { forms } }: Atlas): Step[] {
  const versions = forms.taxonomies().map(({ version }) => version);
  const main = forms.next()?.version ?? versions.at(-1);
  return versions.slice(1).map((to, index) => ({
    from: versions[index] ?? '',
    to,
    path: to === main ? 'changes.html' : `changes-${to}.html`,
  }));
}

/** Entry points are told by who comes and who goes. */
function entryPointChanges({ catalogue: { forms } }: Atlas, { from, to }: ChangeGroup): Child {
  const [before = [], after = []] = [from, to].map((codes) => codes?.split(' ') ?? []);
  const line = (change: string, codes: string[], others: string[]): Child => {
    const filings = codes.filter((code) => !others.includes(code)).flatMap((code) => forms.entryPoint(code) ?? []);
    const filed = filings.filter(({ filer }) => filer);
    return filed.length > 0 ? h('p', t(`changeKind.${change}`), ': ', filingNames(filed)) : undefined;
  };
  return [line('removed', before, after), line('added', after, before)];
}

function detail(atlas: Atlas, group: ChangeGroup): Child {
  const { change, from, to, label } = group;
  if (change === 'entry-points') return entryPointChanges(atlas, group);
  if (change === 'reworded') return h('p.rewording', { lang: 'en' }, from && h('del', from), to && h('ins', to));
  if (from === undefined) return label && h('p', { lang: 'en' }, label);
  const name = (value: string | null | undefined): Child => {
    if (!value || change === 'parent') return value || '–';
    return t(change === 'type' ? `cellType.${value}` : `keyKind.${value}`);
  };
  return h('p', name(from), ' → ', name(to));
}

const codeSpan = (code: string): Element => h('span.code', code);

function row(atlas: Atlas, group: ChangeGroup): Element {
  const { template, subject, change, places, codes } = group;
  const list = (items: string[]): Child => joined(items.map(codeSpan), ', ');
  return h('tr', { dataTemplate: template, dataChange: change }, [
    rowHead(h(`span.badge.${change}`, says(`changeKind.${change}`)), ' ', t(`changeSubject.${subject}`)),
    h('td.wide', list(codes.length > 0 ? codes : places), detail(atlas, group)),
    h('td.variants', codes.length > 0 ? list(places) : undefined),
  ]);
}

function templateSection(atlas: Atlas, template: string, groups: ChangeGroup[]): Element {
  const hasPage = atlas.templateCodes.includes(template);
  const name = [
    h('a.code', { href: hasPage ? placeHref({ template }) : undefined }, template),
    ' ',
    topicName(atlas, template),
  ];
  const rows = groups.map((group) => row(atlas, group));
  return h('section.filtered.or-hidden', { id: template || undefined }, [
    h('h2', template ? name : t('changeSubject.entry-point')),
    dataTable('.duties.form-changes', ['changes.kind', 'changes.what', 'changes.where'], rows),
  ]);
}

/** What one taxonomy changes in the one before it, by template. */
export function changesPage(atlas: Atlas, { from, to }: Step): Page {
  const { changes, withoutWording } = atlas.catalogue.changes({ from, to });
  const { appliesFrom, credit } = atlas.catalogue.forms.taxonomy(to) ?? {};
  const byTemplate = groupBy(groupChanges(changes), ({ template }) => template ?? '');
  const kinds = CHANGE_KINDS.filter((kind) => changes.some(({ change }) => change === kind));
  const steps = taxonomySteps(atlas).map((step) => ({
    label: `${step.from} → ${step.to}`,
    href: `/${step.path}`,
    current: step.to === to,
  }));
  const commands = withoutWording.map((version) => [' ', fetchCommand(version)]);
  return {
    title: { key: 'nav.changes', after: ` ${from} → ${to}` },
    section: 'changes',
    body: h('.wide-page', [
      say('h1', 'changes.title', { from, to }),
      appliesFrom && say('p.subtitle', 'changes.applies', { version: to, date: appliesFrom }),
      steps.length > 1 ? switcher('nav.changes', steps) : undefined,
      commands.length > 0 ? notice('info', t('changes.noWording'), commands) : undefined,
      h('form#row-filter.filters.needs-script', [
        field('column.template', 'template', [allOption(), ...plainOptions([...byTemplate.keys()].filter(Boolean))]),
        field('changes.kind', 'change', [allOption(), ...namedOptions('changeKind', kinds)]),
        h('span#status.hint', { role: 'status' }),
      ]),
      [...byTemplate].map(([template, groups]) => templateSection(atlas, template, groups)),
      h('p.hint', t('home.unofficial'), ' ', h('span', { lang: 'en' }, credit)),
    ]),
  };
}

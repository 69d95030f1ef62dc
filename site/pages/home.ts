import type { ActInfo } from '../../src/catalogue/types.js';
import { regulationUrl } from '../../src/model/eur-lex.js';
import { localeCodes } from '../../src/platform/locales.js';
import { groupBy } from '../../src/util/group-by.js';
import { variantsOf } from '../form/summary.js';
import { setupLink } from '../html/form-parts.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { translated } from '../html/languages.js';
import { type Page, quickSearch } from '../html/layout.js';
import { actName, actSubject, joined, language, list, notice, standingBadge } from '../html/parts.js';
import { onlyFor, periodField } from '../html/period.js';
import { taxonomyBadge, taxonomyStanding, topicGroupOf, topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { editionPath } from '../paths.js';
import { placeHref } from '../place.js';
import { topicGroups } from '../topics.js';

/** What a reader comes for, and where it is done. */
const TASKS = {
  read: '#templates',
  changes: '/changes.html',
  obligations: '/obligations.html',
  annotate: '/annotate.html',
  filing: '/filing.html',
  explain: '/search.html',
  translate: '/translate.html',
};

function actCard(atlas: Atlas, act: ActInfo): Element {
  const lines = act.languages.map((lang) => {
    const edition = { act: act.id, lang };
    const links = atlas
      .pagesOf(edition)
      .filter((page) => page !== 'coverage')
      .map((page) => h('a', { href: `/${editionPath(edition, page)}` }, t(`edition.${page}`)));
    return h('p.edition', h('span.lang-tag', lang), h('span', joined(links, ' · ')));
  });
  return h('li', h('h3', actName(act)), h('p', actSubject(act), ' ', standingBadge(act)), lines);
}

/** The title of a template's usual variant in each interface language; where one has none, its topic. */
function templateName(atlas: Atlas, template: string): Child {
  const [variant] = variantsOf(atlas.catalogue.forms.formsOf(template)[0]);
  const titles = localeCodes().flatMap((lang) => {
    const part = atlas.catalogue.names.title(variant?.code ?? template, { lang });
    return part ? [[lang, part.origin === 'working' ? `${part.label}°` : part.label]] : [];
  });
  return titles.length === localeCodes().length
    ? translated(Object.fromEntries(titles))
    : h('span.working', [topicName(atlas, template)]);
}

/** A template that one period lacks stays in its list, greyed, so that it can still be found. */
function templateRow(atlas: Atlas, template: string): Element {
  const badge = taxonomyStanding(atlas, template) === 'current' ? undefined : taxonomyBadge(atlas, template);
  const name = h('span', [templateName(atlas, template), ' ', badge]);
  const without = atlas.catalogue.forms.taxonomies().filter(({ templates }) => !templates.includes(template));
  return h('li', { id: template }, [
    h('a', { href: placeHref({ template }) }, h('span.code', template), ' ', name),
    without.length > 0 ? h('span.not-filed.unseen', onlyFor(without), t('form.nobodyFiles')) : undefined,
  ]);
}

/** The acts behind today's forms that the catalogue lacks, each with its text on EUR-Lex. */
function missingActs(atlas: Atlas): Child {
  const missing = (atlas.catalogue.forms.taxonomy()?.acts ?? []).filter(
    (act) => !atlas.acts.some(({ id }) => `${id}-`.startsWith(`${act}-`)),
  );
  return missing.map((id) => {
    const links = localeCodes().map((lang) => h('a', { href: regulationUrl(id, lang) }, language(lang)));
    const lack = t('home.notIncluded', { act: actNumber({ id }) });
    return notice('info', lack, ' ', joined(links, ', '), '. ', setupLink());
  });
}

export function homePage(atlas: Atlas): Page {
  const byGroup = groupBy(atlas.templateCodes, topicGroupOf);
  const groups = topicGroups().filter(({ id }) => byGroup.has(id));
  const isDropped = (template: string): number => Number(taxonomyStanding(atlas, template) === 'dropped');
  const rowsOf = (id: string): Element[] =>
    (byGroup.get(id) ?? [])
      .toSorted((a, b) => isDropped(a) - isDropped(b))
      .map((template) => templateRow(atlas, template));
  const links = groups.map(({ id }) => h('a', { href: `#${id}` }, t(`topic.${id}`)));
  const topics = groups.map(({ id }) =>
    h('section', { id }, say('h3', `topic.${id}`), h('ul.template-index', rowsOf(id))),
  );
  const tasks = Object.entries(TASKS)
    .filter(([task]) => task !== 'changes' || atlas.catalogue.forms.taxonomies().length > 1)
    .map(([task, href]) => h('a', { href }, say('strong', `task.${task}`), ' ', t(`taskLead.${task}`)));
  const cards = atlas.acts.map((act) => actCard(atlas, act));
  return {
    title: { key: 'home.pageTitle' },
    section: 'templates',
    ownSearch: true,
    body: h('.home', [
      h('.top', [
        h('header.hero', [
          say('h1', 'home.title'),
          say('p.lead', 'home.lead'),
          quickSearch(),
          say('p.hint', 'home.hint'),
          h('.filters.needs-script', [periodField(atlas)]),
        ]),
        list('ul.tasks', tasks),
      ]),
      h('h2#templates', t('nav.templates'), ' ', say('span.hint', 'explain.working')),
      list('ul.topic-links', links),
      h('.topics', topics),
      say('h2#acts', 'home.acts'),
      missingActs(atlas),
      h('ul.acts', cards),
    ]),
  };
}

import type { ActInfo } from '../../src/catalogue/types.js';
import { localeCodes } from '../../src/platform/locales.js';
import { groupBy } from '../../src/util/group-by.js';
import { fetchCommand } from '../html/form-parts.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { type Page, quickSearch } from '../html/layout.js';
import { actName, actSubject, dataTable, joined, language, list, notice, standingBadge } from '../html/parts.js';
import { taxonomyBadge, taxonomyStanding, topicGroupOf, topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { editionPath } from '../paths.js';
import { placeHref } from '../place.js';
import { topicGroups } from '../topics.js';

/** What a language can have of a template, the best first. */
const HOLDINGS = ['current', 'labels', 'older', 'fragment'] as const;

type Holding = (typeof HOLDINGS)[number];

function holdingOf(atlas: Atlas, template: string, lang: string): Holding | undefined {
  const kinds = atlas
    .textsOf(template)
    .filter((key) => key.lang === lang && key.hasCells)
    .map((key): Holding => {
      const { type, standing } = atlas.act(key.act);
      if (type !== 'base') return type === 'taxonomy' ? 'labels' : 'fragment';
      return standing === 'repealed' ? 'older' : 'current';
    });
  return HOLDINGS.find((holding) => kinds.includes(holding));
}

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

function templateRow(atlas: Atlas, template: string): Element {
  const standing = taxonomyStanding(atlas, template);
  const tags = atlas.languages.map((lang) => {
    const holding = holdingOf(atlas, template, lang);
    return holding && h(`span.holding.${holding}`, { dataTTitle: `holding.${holding}` }, lang);
  });
  return h('li', { id: template, className: standing }, [
    h(
      'a',
      { href: placeHref({ template }) },
      h('span.code', template),
      ' ',
      h('span', [topicName(atlas, template), ' ', standing === 'current' ? undefined : taxonomyBadge(atlas, template)]),
    ),
    h('span.holdings', tags),
  ]);
}

/** For each language, how many of today's templates it has a text for, and of what kind. */
function languageTable(atlas: Atlas): Child {
  const today = atlas.catalogue.forms.taxonomy()?.templates ?? atlas.templateCodes;
  const holdings = HOLDINGS.filter((each) => each !== 'labels' || atlas.acts.some(({ type }) => type === 'taxonomy'));
  const rows = [...new Set([...atlas.languages, ...localeCodes()])].sort().map((lang) => {
    const counts = groupBy(today, (template) => holdingOf(atlas, template, lang));
    const numbers = [...holdings, undefined].map((holding) => counts.get(holding)?.length ?? 0);
    const cells = numbers.map((count) => h(count ? 'td.number' : 'td.number.zero', count));
    return h('tr', h('th', { scope: 'row' }, language(lang)), cells);
  });
  const heads = holdings.map((holding) => say(`span.holding.${holding}`, `holding.${holding}`));
  return h('section.languages', [
    say('h2', 'home.languages', { total: today.length }),
    dataTable('.numbers', [t('switch.language'), ...heads, t('holding.none')], rows),
  ]);
}

/** The acts behind today's forms that the catalogue lacks, and the command that adds each. */
function missingActs(atlas: Atlas): Child {
  const missing = (atlas.catalogue.forms.taxonomy()?.acts ?? []).filter(
    (act) => !atlas.acts.some(({ id }) => id === act),
  );
  return missing.map((id) =>
    notice('info', t('home.notIncluded', { act: actNumber({ id }) }), ' ', fetchCommand(id, localeCodes().join(','))),
  );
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
          missingActs(atlas),
        ]),
        languageTable(atlas),
      ]),
      h('h2#templates', t('nav.templates'), ' ', say('span.hint', 'home.unofficial')),
      list('ul.topic-links', links),
      h('.topics', topics),
      say('h2#acts', 'home.acts'),
      h('ul.acts', cards),
    ]),
  };
}

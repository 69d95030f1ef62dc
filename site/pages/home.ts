import type { Element } from 'hast';
import type { ActInfo, TemplateInfo } from '../../src/catalogue/types.js';
import { type Child, h } from '../html/h.js';
import { type Page, quickSearch } from '../html/layout.js';
import { actName, actSubject, joined, list, standingBadge, wordsOrGap } from '../html/parts.js';
import { say, t } from '../html/strings.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { editionPath, templatePath } from '../paths.js';

const languageTag = (lang: string): Element => h('span.lang-tag', lang);

function actCard(atlas: Atlas, act: ActInfo): Element {
  const lines = act.languages.map((lang) => {
    const edition = { act: act.id, lang };
    const links = atlas
      .pagesOf(edition)
      .filter((page) => page !== 'coverage')
      .map((page) => h('a', { href: `/${editionPath(edition, page)}` }, t(`edition.${page}`)));
    return h('p.edition', languageTag(lang), h('span', joined(links, ' · ')));
  });
  return h('li', h('h3', actName(act)), h('p', actSubject(act), ' ', standingBadge(act)), lines);
}

/** A template with its title in each whole act; amending acts, which hold fragments, follow in a line. */
function templateRow(atlas: Atlas, { template, editions }: TemplateInfo): Element {
  const titled = editions.some((each) => atlas.isWhole(each))
    ? editions.filter((each) => atlas.isWhole(each))
    : editions;
  const titles = titled.map(
    (edition): Child => [
      languageTag(edition.lang),
      h('a', { href: `/${templatePath(edition, template)}` }, wordsOrGap(edition.title, edition.lang, 'gap.title')),
      h('span.act-tag', { className: atlas.act(edition.act).standing }, actNumber(atlas.act(edition.act))),
    ],
  );
  const changes = editions
    .filter((edition) => !titled.includes(edition))
    .map((edition) =>
      h('a', { href: `/${templatePath(edition, template)}` }, `${actNumber(atlas.act(edition.act))} ${edition.lang}`),
    );
  return h('li', { id: template }, [
    h('span.code', template),
    h('div', [
      list('ul', titles),
      changes.length > 0 ? h('p.changes', t('home.changes'), ' ', ...joined(changes, ' · ')) : undefined,
    ]),
  ]);
}

export function homePage(atlas: Atlas): Page {
  return {
    title: { key: 'home.pageTitle' },
    section: 'templates',
    ownSearch: true,
    body: [
      h('header.hero', [
        say('h1', 'home.title'),
        say('p.lead', 'home.lead'),
        quickSearch(),
        say('p.hint', 'home.hint'),
      ]),
      h('.home', [
        h('section', [
          h('h2#templates', [t('nav.templates'), ' ', h('span.count', atlas.templates.length)]),
          h(
            'ol.template-index',
            atlas.templates.map((info) => templateRow(atlas, info)),
          ),
        ]),
        h('section', [
          say('h2#acts', 'home.acts'),
          h(
            'ul.acts',
            atlas.acts.map((act) => actCard(atlas, act)),
          ),
        ]),
      ]),
    ],
  };
}

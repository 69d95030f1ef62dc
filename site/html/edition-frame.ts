import { eurLexUrl } from '../../src/model/eur-lex.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { type EditionKey, type EditionPage, editionPath } from '../paths.js';
import { actNotice } from './act-notice.js';
import { type Child, h, t } from './h.js';
import type { Page } from './layout.js';
import { actName, actSubject, type Choice, joined, language, pinnedBar, standingBadge, switcher } from './parts.js';

/** What the pages of an act in one language share: its name and standing, and switches between them. */
export function editionFrame(atlas: Atlas, edition: EditionKey, page: EditionPage, ...body: Child[]): Page {
  const act = atlas.act(edition.act);
  const choice = (label: Child, lang: string, part: EditionPage): Choice => ({
    label,
    href: `/${editionPath({ act: act.id, lang }, part)}`,
    current: lang === edition.lang && part === page,
  });
  const parts = atlas.pagesOf(edition).map((each) => choice(t(`edition.${each}`), edition.lang, each));
  const languages = act.languages
    .filter((lang) => atlas.pagesOf({ act: act.id, lang }).includes(page))
    .map((lang) => choice(language(lang), lang, page));
  const official = act.celex && h('a', { href: eurLexUrl(act.celex, edition.lang) }, 'EUR-Lex');
  const name = [actNumber(act), ', ', language(edition.lang)];
  return {
    title: { key: `edition.${page}`, after: ` (${actNumber(act)}, ${edition.lang})` },
    trail: page === 'index' ? [name] : [h('a', { href: `/${editionPath(edition)}` }, name), t(`edition.${page}`)],
    body: [
      h('header.page-head', h('h1#act', actName(act)), h('p.subtitle', joined([actSubject(act), official], ' · '))),
      actNotice(atlas, act, edition.lang),
      pinnedBar(
        [h('strong', actNumber(act)), standingBadge(act)],
        switcher('switch.language', languages),
        parts.length > 1 ? switcher('switch.part', parts) : undefined,
      ),
      body,
      act.credit && h('p.hint', { lang: 'en' }, act.credit),
    ],
  };
}

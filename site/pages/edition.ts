import { actNotice } from '../html/act-notice.js';
import { type Child, h } from '../html/h.js';
import type { Page } from '../html/layout.js';
import {
  actName,
  actSubject,
  dataTable,
  joined,
  language,
  standingBadge,
  switcher,
  wordsOrGap,
} from '../html/parts.js';
import { say, t } from '../html/strings.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { type EditionKey, type EditionPage, editionPath, eurLexUrl } from '../paths.js';
import { proseEntry } from '../template/instructions.js';

const PAGES: readonly EditionPage[] = ['index'];

/** The pages that an act has in a language, beside those of its templates. */
export const pagesOf = (atlas: Atlas, edition: EditionKey): EditionPage[] =>
  PAGES.filter((page) => page === 'index' || atlas.recordsOn(edition, page).length > 0);

/** What the pages of an act in one language share: its name and standing, and switches between them. */
export function editionFrame(atlas: Atlas, edition: EditionKey, page: EditionPage, ...body: Child[]): Page {
  const act = atlas.act(edition.act);
  const parts = pagesOf(atlas, edition).map((each) => ({
    label: t(`edition.${each}`),
    href: `/${editionPath(edition, each)}`,
    current: each === page,
  }));
  const languages = act.languages
    .filter((lang) => pagesOf(atlas, { act: act.id, lang }).includes(page))
    .map((lang) => ({
      label: language(lang),
      href: `/${editionPath({ act: act.id, lang }, page)}`,
      current: lang === edition.lang,
    }));
  const official = act.celex && h('a', { href: eurLexUrl(act.celex, edition.lang) }, 'EUR-Lex');
  return {
    title: `${act.name} (${edition.lang})`,
    trail: [[actNumber(act), ', ', language(edition.lang)]],
    body: [
      h('header.page-head', [
        h('h1#act', actName(act)),
        h('p.subtitle', ...joined([actSubject(act), official], ' · '), ' ', standingBadge(act)),
      ]),
      actNotice(atlas, act, edition.lang),
      h(
        '.switches',
        switcher('switch.language', languages),
        parts.length > 1 ? switcher('switch.part', parts) : undefined,
      ),
      ...body,
      act.credit && h('p.hint', { lang: 'en' }, act.credit),
    ],
  };
}

/** The templates of an act in one language, and the remarks that belong to no single one. */
export function editionPage(atlas: Atlas, edition: EditionKey): Page {
  const rows = atlas.templates.flatMap(({ template, editions }) => {
    const own = editions.find(({ act, lang }) => act === edition.act && lang === edition.lang);
    const keys = atlas.sheetsOf(template).filter(({ act, lang }) => act === edition.act && lang === edition.lang);
    if (!own) return [];
    return h('tr', [
      h('th.code', { scope: 'row' }, template),
      h('td', h('a', { href: `/${keys[0]?.path}` }, wordsOrGap(own.title, edition.lang, 'gap.title'))),
      h(
        'td',
        ...joined(
          keys.map(({ scope, path }) => scope && h('a', { href: `/${path}` }, t(`scope.${scope}`))),
          ' · ',
        ),
      ),
      h('td.variants', own.variants.join(', ')),
    ]);
  });
  const remarks = atlas.recordsOn(edition, 'index');
  const heads = ['column.template', 'column.title', 'switch.scope', 'column.variants'].map((key) => t(key));
  return editionFrame(
    atlas,
    edition,
    'index',
    rows.length > 0 ? [say('h2', 'nav.templates'), dataTable('', heads, rows)] : undefined,
    remarks.length > 0
      ? h('.reading', [
          say('h2#remarks', 'template.remarks'),
          ...remarks.flatMap((record) => [
            record.kind === 'remarks' && record.label ? h('h3', { lang: record.lang }, record.label) : undefined,
            proseEntry(atlas, record),
          ]),
        ])
      : undefined,
  );
}

import { s } from 'hastscript';
import { languageName } from '../../src/util/translator.js';
import { type Child, type Element, h, say, says, t } from './h.js';
import { list } from './parts.js';

const SECTIONS = [
  'templates',
  'obligations',
  'changes',
  'annotate',
  'translate',
  'glossary',
  'coverage',
  'downloads',
  'api',
] as const;

type Section = (typeof SECTIONS)[number];

export interface Page {
  /** Words of a text, or an interface string with plain words after it. */
  title: { words: string; lang: string } | { key: string; after?: string };
  /** Left out on a section's own page. */
  section?: Section;
  /** The way from the index to this page. */
  trail?: Child[];
  /** The page has a search form of its own, in place of the header's. */
  ownSearch?: boolean;
  /** A script of its own, in place of the usual one. */
  script?: 'act' | 'form' | 'filing';
  body: Child;
}

// Safari counts files opened from disk as foreign to one another, hence `file:`.
const POLICY = "default-src 'self' file:; worker-src blob:; object-src 'none'; base-uri 'none'";

const icon = (path: string): Element =>
  s('svg.icon', { viewBox: '0 0 20 20', ariaHidden: 'true' }, s('path', { d: path }));

export const searchBox = (): Element =>
  h('.search-box', [
    icon('M13 13l5 5M15 8.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0z'),
    h('input#search', {
      type: 'search',
      name: 'q',
      autoComplete: 'off',
      spellCheck: 'false',
      maxLength: 50_000,
      dataTLabel: 'search.title',
      dataTPlaceholder: 'search.placeholder',
    }),
    h('kbd.needs-script', { ariaHidden: 'true' }, '/'),
  ]);

export const quickSearch = (): Element =>
  h('form.quick-search', { role: 'search', action: '/search.html' }, searchBox());

function header(page: Page, locales: string[], path?: string): Element {
  const link = (section: Section): Element =>
    h('a', {
      href: section === 'templates' ? '/index.html' : `/${section}.html`,
      ariaCurrent: section === page.section || path === `${section}.html` ? 'true' : undefined,
      ...says(`nav.${section}`),
    });
  return h('header.masthead', [
    h('a.brand', { href: '/index.html' }, [
      h('img', { src: '/assets/icon.svg', alt: '', width: 22, height: 22 }),
      'QRT Atlas',
    ]),
    h('nav.sections', { dataTLabel: 'nav.main' }, SECTIONS.map(link)),
    page.ownSearch ? undefined : quickSearch(),
    h('.settings.needs-script', [
      h(
        'select#interface-language',
        { dataTLabel: 'settings.language', dataTTitle: 'settings.language' },
        locales.map((lang) => h('option', { value: lang, lang }, languageName(lang, lang))),
      ),
      h('button#theme', { type: 'button', dataTLabel: 'settings.dark', dataTTitle: 'settings.dark' }, [
        icon('M17 11.5A7.3 7.3 0 1 1 8.5 3a5.8 5.8 0 0 0 8.5 8.5z'),
      ]),
    ]),
  ]);
}

export function layout(page: Page, locales: string[], path?: string): Element {
  const trail = [h('a', { href: '/index.html', ...says('nav.templates') }), ...(page.trail ?? [])];
  return h('html', { dataRoot: '/', dataLocales: locales.join(' ') }, [
    h('head', [
      h('meta', { charSet: 'utf-8' }),
      h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      h('meta', { httpEquiv: 'Content-Security-Policy', content: POLICY }),
      'words' in page.title
        ? h('title', { lang: page.title.lang }, `${page.title.words} · QRT Atlas`)
        : h('title', { ...says(page.title.key), dataAfter: `${page.title.after ?? ''} · QRT Atlas` }),
      h('link', { rel: 'icon', href: '/assets/icon.svg' }),
      h('link', { rel: 'stylesheet', href: '/assets/site.css' }),
      page.script === 'act' ? undefined : h('link', { rel: 'stylesheet', href: '/assets/features.css' }),
      h('script', { src: '/assets/early.js' }),
      h('script', { src: `/assets/${page.script ?? 'site'}.js`, defer: true }),
    ]),
    h('body', [
      h('a.skip', { href: '#content', ...says('nav.skip') }),
      header(page, locales, path),
      h('main#content', [page.trail && h('nav.trail', { dataTLabel: 'nav.trail' }, list('ol', trail)), page.body]),
      h('footer.colophon', [h('p', [t('footer.authentic'), ' ', t('footer.credit')]), say('p', 'footer.models')]),
    ]),
  ]);
}

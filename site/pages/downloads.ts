import { bundlePath, resourcesPath } from '../../src/export/bundle-format.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { actName, dataTable, language, rowHead, standingBadge } from '../html/parts.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { MOST_FULLY_PAIRED, memoriesOf } from '../model/memories.js';
import { downloadPath } from '../paths.js';

const FORMAT_NAMES = { xlsx: 'Excel', csv: 'CSV', tmx: 'TMX', tbx: 'TBX', xlf: 'XLIFF' };

const file = (path: string, name: string): Element => h('a.file', { href: `/${path}`, download: true }, name);

const files = (names: string[], formats: (keyof typeof FORMAT_NAMES)[]): Element[] =>
  formats.map((format) => file(downloadPath(names, format), FORMAT_NAMES[format]));

const row = (name: Child, detail: Child, links: Element[]): Element =>
  h('tr', rowHead(name), h('td', detail), h('td.files', links));

export function downloadsPage(atlas: Atlas): Page {
  const editions = atlas.editions.map(({ act, lang }) => {
    const name = [actName(atlas.act(act)), ' ', standingBadge(atlas.act(act))];
    return row(name, language(lang), files([act, lang], ['xlsx', 'csv']));
  });
  const memories = memoriesOf(atlas).map(({ from, to, units, formats }) => {
    const counts = { count: units.length, parallel: units.filter(({ grade }) => grade === 'parallel').length };
    return row([language(from), ' → ', language(to)], t('downloads.units', counts), files([from, to], formats));
  });
  const glossary = row(t('downloads.glossary'), t('downloads.allLanguages'), files(['glossary'], ['xlsx', 'csv']));
  const bundles = atlas.languages.map((lang) =>
    row(language(lang), h('code', lang), [
      file(`bundles/${bundlePath(lang)}`, 'JSON'),
      file(`bundles/${resourcesPath(lang)}`, 'i18next'),
    ]),
  );

  return titledPage('.narrow-page', 'nav.downloads', [
    say('h2#spreadsheets', 'downloads.spreadsheets'),
    say('p', 'downloads.spreadsheetsLead'),
    dataTable('', ['switch.act', 'switch.language', 'downloads.files'], editions),
    say('h2#translators', 'downloads.translators'),
    say('p', 'downloads.translatorsLead'),
    dataTable('', ['downloads.languages', 'api.content', 'downloads.files'], [glossary, ...memories]),
    atlas.languages.length > MOST_FULLY_PAIRED
      ? h('p', h('a', { href: '/setup.html#pairs' }, t('setup.pairsLink')))
      : undefined,
    say('h2#developers', 'downloads.developers'),
    h('p', t('downloads.developersLead'), ' ', h('a', { href: '/api.html', ...says('api.title') })),
    dataTable('', ['switch.language', 'downloads.code', 'downloads.files'], bundles),
  ]);
}

export const withoutDownloadsPage = (): Page => ({
  title: { key: 'nav.downloads' },
  section: 'downloads',
  body: h('.narrow-page', [say('h1#translators', 'nav.downloads'), say('p', 'downloads.notInZip')]),
});

import { readFileSync } from 'node:fs';
import { translationData } from '../../src/catalogue/translate/index.js';
import { packagePath } from '../../src/platform/package-root.js';
import { columnName, columnOf, comparable } from '../compare/choice.js';
import { columnPayload } from '../compare/column.js';
import { loadLocale, localeCodes } from '../locales.js';
import type { Atlas } from '../model/atlas.js';
import { lazy } from '../model/cached.js';
import { actNumber } from '../names.js';
import { type Outline, payloadPath, payloadScript } from '../payloads.js';
import type { Route } from './route.js';

/** Where the build puts the bundled scripts and styles. */
export const ASSET_FOLDER = packagePath('dist', 'site-assets');

const built = (file: string): string => readFileSync(`${ASSET_FOLDER}/${file}`, 'utf8');

const payload = (name: string, make: () => string): Route => [payloadPath(name), () => payloadScript(name, make())];

const outline = (atlas: Atlas): Outline => ({
  languages: atlas.languages,
  acts: Object.fromEntries(
    atlas.acts.map((act) => [act.id, { number: actNumber(act), repealed: act.standing === 'repealed' }]),
  ),
  furtherPages: atlas.furtherPages,
});

export function* assetRoutes(atlas: Atlas): Iterable<Route> {
  for (const file of ['site.css', 'site.js', 'early.js', 'icon.svg']) yield [`assets/${file}`, () => built(file)];
  yield payload('worker', () => built('worker.js'));
  yield payload('outline', () => JSON.stringify(outline(atlas)));
  for (const lang of localeCodes()) yield payload(`locales/${lang}`, () => JSON.stringify(loadLocale(lang)));
  for (const lang of atlas.languages)
    yield payload(`search/${lang}`, () => JSON.stringify(atlas.catalogue.searchData(lang)));
  const originals = lazy(() => translationData(atlas.catalogue));
  for (const lang of atlas.languages)
    yield payload(`translate/${lang}`, () => JSON.stringify(originals().find((data) => data.lang === lang)));
  for (const key of atlas.templates.flatMap(({ template }) => comparable(atlas, template))) {
    yield payload(columnPayload(key.template, columnName(key)), () => JSON.stringify(columnOf(atlas, key)));
  }
}

import type { Page } from '../html/layout.js';
import type { Atlas } from '../model/atlas.js';
import { editionPage } from '../pages/edition.js';
import { homePage } from '../pages/home.js';
import { searchPage } from '../pages/search.js';
import { templatePage } from '../pages/template.js';
import { editionPath } from '../paths.js';
import type { Route } from './route.js';

export function* pageRoutes(atlas: Atlas): Iterable<Route<Page>> {
  yield ['index.html', () => homePage(atlas)];
  yield ['search.html', () => searchPage(atlas)];
  for (const edition of atlas.editions) yield [editionPath(edition), () => editionPage(atlas, edition)];
  for (const { template } of atlas.templates) {
    for (const key of atlas.sheetsOf(template)) yield [key.path, () => templatePage(atlas, key)];
  }
}

import { comparable } from '../compare/choice.js';
import type { Page } from '../html/layout.js';
import type { Atlas } from '../model/atlas.js';
import { amendmentsPage } from '../pages/amendments.js';
import { annotatePage } from '../pages/annotate.js';
import { apiPage } from '../pages/api.js';
import { articlesPage } from '../pages/articles.js';
import { changesPage, taxonomySteps } from '../pages/changes.js';
import { codesPage } from '../pages/codes.js';
import { comparePage } from '../pages/compare.js';
import { coveragePage, editionCoveragePage } from '../pages/coverage.js';
import { downloadsPage, withoutDownloadsPage } from '../pages/downloads.js';
import { editionPage } from '../pages/edition.js';
import { filingPage } from '../pages/filing.js';
import { formPage } from '../pages/form.js';
import { glossaryPage } from '../pages/glossary.js';
import { homePage } from '../pages/home.js';
import { editionObligationsPage, obligationsPage } from '../pages/obligations.js';
import { searchPage } from '../pages/search.js';
import { setupPage } from '../pages/setup.js';
import { templatePage } from '../pages/template.js';
import { translatePage } from '../pages/translate.js';
import { comparePath, type EditionKey, type EditionPage, editionPath } from '../paths.js';
import { placePath } from '../place.js';
import type { Route } from './route.js';

const EDITION_PAGES: Record<EditionPage, (atlas: Atlas, edition: EditionKey) => Page> = {
  index: editionPage,
  articles: articlesPage,
  obligations: editionObligationsPage,
  codes: codesPage,
  amendments: amendmentsPage,
  coverage: editionCoveragePage,
};

export function* pageRoutes(atlas: Atlas, interfaceLang: string, pagesOnly = false): Iterable<Route<Page>> {
  yield ['index.html', () => homePage(atlas)];
  yield ['search.html', () => searchPage(atlas)];
  yield ['obligations.html', () => obligationsPage(atlas)];
  for (const step of taxonomySteps(atlas)) yield [step.path, () => changesPage(atlas, step)];
  yield ['coverage.html', () => coveragePage(atlas)];
  yield ['annotate.html', () => annotatePage(atlas)];
  yield ['filing.html', () => filingPage(atlas)];
  yield ['translate.html', () => translatePage(atlas)];
  yield ['glossary.html', () => glossaryPage(atlas)];
  yield ['downloads.html', () => (pagesOnly ? withoutDownloadsPage() : downloadsPage(atlas))];
  yield ['setup.html', setupPage];
  yield ['api.html', () => (pagesOnly ? withoutDownloadsPage() : apiPage(atlas))];
  for (const edition of atlas.editions) {
    for (const page of atlas.pagesOf(edition))
      yield [editionPath(edition, page), () => EDITION_PAGES[page](atlas, edition)];
  }
  for (const template of atlas.templateCodes) {
    yield [placePath({ template }), () => formPage(atlas, template, interfaceLang)];
    if (comparable(atlas, template).length > 0) yield [comparePath(template), () => comparePage(atlas, template)];
    for (const key of atlas.textsOf(template)) yield [key.path, () => templatePage(atlas, key)];
  }
}

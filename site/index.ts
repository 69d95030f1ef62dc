import { extname } from 'node:path';
import type { Catalogue } from '../src/catalogue/catalogue.js';
import { QrtError } from '../src/model/error.js';
import { DEFAULT_LOCALE, localeCodes } from '../src/platform/locales.js';
import { lazy } from '../src/util/memo.js';
import { createTranslator } from '../src/util/translator.js';
import { layout, type Page } from './html/layout.js';
import { serialize } from './html/serialize.js';
import { Atlas } from './model/atlas.js';
import { notFoundPage } from './pages/not-found.js';
import { assetRoutes } from './routes/assets.js';
import { dataRoutes } from './routes/data.js';
import { bundleRoutes, downloadRoutes } from './routes/downloads.js';
import { pageRoutes } from './routes/pages.js';
import type { Content, Route } from './routes/route.js';
import { loadStrings } from './topics.js';

export interface SiteFile {
  /** The full Content-Type. */
  type: string;
  body: Content;
}

/** A site as a map from path to file. Nothing is loaded or rendered until it is asked for. */
export interface Site {
  /** `wanted` chooses among the folders, such as `downloads/`; the pages are in the folder ''. */
  paths(wanted?: (folder: string) => boolean): string[];
  /** The folder of `paths` in which a path would be listed. */
  folderOf(path: string): string;
  /** `path` is decoded and has no leading slash; that of a folder gives its index. */
  get(path: string): Promise<SiteFile | undefined>;
  /** The page for an unknown address, for a site that is served at the root. */
  notFound(): SiteFile;
}

export interface SiteOptions {
  /** The interface language that pages are written in. Readers with JavaScript get their own. */
  interfaceLang?: string;
  /** Without the downloads and the data for programs, which outweigh all the pages once the acts are fetched. */
  pagesOnly?: boolean;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.csv': 'text/csv; charset=utf-8',
  '.tmx': 'application/xml',
  '.tbx': 'application/xml',
  '.xlf': 'application/xml',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const fileOf = (path: string, body: Content): SiteFile => ({
  type: TYPES[extname(path)] ?? 'application/octet-stream',
  body,
});

export function createSite(
  catalogue: Catalogue,
  { interfaceLang = DEFAULT_LOCALE, pagesOnly }: SiteOptions = {},
): Site {
  const locales = localeCodes();
  if (!locales.includes(interfaceLang)) {
    throw new QrtError(
      'bad-option',
      `There is no interface in "${interfaceLang}". Choose one of ${locales.join(', ')}.`,
    );
  }
  const translator = lazy(() => createTranslator(interfaceLang, loadStrings(interfaceLang)));
  const render = (page: Page, path?: string): string => serialize(layout(page, locales, path), translator(), path);
  const atlas = lazy(() => new Atlas(catalogue));
  const pages = (of: Atlas): Route[] =>
    [...pageRoutes(of, interfaceLang, pagesOnly)].map(([path, make]) => [path, () => render(make(), path)]);
  // Listing the downloads takes far longer than making a page, so each folder is listed when it is first asked for.
  const folders = Object.entries({
    'assets/': assetRoutes,
    ...(!pagesOnly && { 'data/': dataRoutes, 'downloads/': downloadRoutes, 'bundles/': bundleRoutes }),
    '': pages,
  }).map(([prefix, list]) => ({ prefix, routes: lazy(() => new Map(list(atlas()))) }));
  const folderOf = (path: string) => folders.find(({ prefix }) => path.startsWith(prefix));
  return {
    paths: (wanted = () => true) =>
      folders.flatMap(({ prefix, routes }) => (wanted(prefix) ? [...routes().keys()] : [])),
    folderOf: (path) => folderOf(path)?.prefix ?? '',
    async get(address) {
      const path = address === '' || address.endsWith('/') ? `${address}index.html` : address;
      const routes = path.startsWith('downloads/') ? new Map(downloadRoutes(atlas(), path)) : folderOf(path)?.routes();
      const make = routes?.get(path);
      return make && fileOf(path, await make());
    },
    notFound: () => fileOf('404.html', render(notFoundPage())),
  };
}

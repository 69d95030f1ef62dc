// The catalogue as JSON, so that a static host is also a read-only API. docs/reference/site.md lists the paths.
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { Atlas } from '../model/atlas.js';
import { dataPath } from '../paths.js';
import type { Route } from './route.js';

const DATA_FORMAT = 1;

const json = (path: string, make: () => object): Route => [
  path,
  () => JSON.stringify({ format: DATA_FORMAT, ...make() }),
];

const records = (path: string, find: () => CatalogueRecord[]): Route => json(path, () => ({ records: find() }));

export function* dataRoutes(atlas: Atlas): Iterable<Route> {
  const ofEditions = atlas.editions.flatMap((edition) =>
    atlas
      .pagesOf(edition)
      .filter((page) => page !== 'coverage')
      .map((page) =>
        records(dataPath(edition, page === 'index' ? 'general' : page), () => atlas.recordsOn(edition, page)),
      ),
  );
  const ofTemplates = atlas.templates.flatMap(({ template, editions }) =>
    editions.map(({ act, lang }) =>
      records(dataPath({ act, lang }, template), () => atlas.catalogue.records({ act, lang, template })),
    ),
  );
  const files = [...ofEditions, ...ofTemplates];
  yield json('data/index.json', () => ({ files: files.map(([path]) => path.slice('data/'.length)).sort() }));
  yield json('data/acts.json', () => ({ acts: atlas.acts }));
  yield json('data/templates.json', () => ({ templates: atlas.templates }));
  yield* files;
  const { forms } = atlas.catalogue;
  yield json('data/taxonomies.json', () => ({ taxonomies: forms.taxonomies() }));
  for (const { version, templates, credit } of forms.taxonomies()) {
    yield json(`data/forms/${version}/lists.json`, () => ({ credit, lists: forms.lists(version) }));
    for (const template of templates)
      yield json(`data/forms/${version}/${template}.json`, () => ({ credit, ...forms.form(template, version) }));
  }
}

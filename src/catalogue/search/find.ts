// Search over a catalogue. The command, the API, the library and the site's worker all begin here.
import { INDEX_PATH, searchPath } from '../../model/shard-format.js';
import { ENGLISH } from '../../model/term-data.js';
import { lazy, memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { oneOf } from '../filter.js';
import { type Background, backgroundOf } from './background.js';
import type { SearchData } from './data.js';
import { searchedLanguages } from './files.js';
import { loadIndex, type SearchIndex } from './load.js';
import { namedReference } from './on-form.js';
import { search } from './search.js';
import type { Findings, SearchOptions } from './types.js';

interface SetUp {
  indexOf(lang: string): SearchIndex;
  background(): Background;
}

/** By the catalogue's index file, since a catalogue that loads on demand is made anew whenever files arrive. */
const setUps = new WeakMap<object, SetUp>();

function setUpOf(catalogue: Catalogue): SetUp {
  const key = catalogue.compiled(INDEX_PATH) as object;
  const setUp = setUps.get(key) ?? {
    indexOf: memo((lang: string) => loadIndex(catalogue.compiled(searchPath(lang)) as SearchData)),
    background: lazy(() => backgroundOf(catalogue)),
  };
  setUps.set(key, setUp);
  return setUp;
}

export function findHits(catalogue: Catalogue, query: string, options: SearchOptions = {}): Findings {
  const wanted = { ...catalogue.readFilter(options), limit: options.limit, prefer: options.prefer };
  const all = searchedLanguages(catalogue.languages());
  const { indexOf, background } = setUpOf(catalogue);
  const indexes = searchedLanguages(all, wanted.lang && oneOf('language', wanted.lang, all)).map((lang) =>
    indexOf(lang),
  );
  const found = search(indexes, query, wanted, background());
  const lang = wanted.lang ?? wanted.prefer ?? found.hits[0]?.lang ?? ENGLISH;
  const reference = namedReference(catalogue, query, { ...wanted, lang, taxonomy: options.taxonomy });
  return reference ? { reference, ...found } : found;
}

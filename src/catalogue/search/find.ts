// Search over a catalogue. The command, the API, the library and the site's worker all begin here.
import { INDEX_PATH, searchPath } from '../../model/shard-format.js';
import { ENGLISH } from '../../model/term-data.js';
import { memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { oneOf } from '../filter.js';
import { Termbase } from '../terms/termbase.js';
import type { SearchData } from './data.js';
import { EnglishWords } from './english-words.js';
import { searchedLanguages } from './files.js';
import { loadIndex } from './load.js';
import { namedReference } from './on-form.js';
import { type Background, search } from './search.js';
import type { Findings, SearchOptions } from './types.js';

function backgroundOf(catalogue: Catalogue): Background {
  const termsIn = memo((lang) => catalogue.termData(lang));
  return {
    indexOf: memo((lang) => loadIndex(catalogue.compiled(searchPath(lang)) as SearchData)),
    english: new EnglishWords(new Termbase(catalogue.concepts(), termsIn)),
    meaningChanges: catalogue.meaningChanges(),
  };
}

/** By the catalogue's index file, since a catalogue that loads on demand is made anew whenever files arrive. */
const backgrounds = new WeakMap<object, Background>();

export function findHits(catalogue: Catalogue, query: string, options: SearchOptions = {}): Findings {
  const wanted = { ...catalogue.readFilter(options), limit: options.limit, prefer: options.prefer };
  const all = searchedLanguages(catalogue.languages());
  const languages = wanted.lang ? [oneOf('language', wanted.lang, all)] : all;
  const key = catalogue.compiled(INDEX_PATH) as object;
  const background = backgrounds.get(key) ?? backgroundOf(catalogue);
  backgrounds.set(key, background);
  const found = search(languages.map(background.indexOf), query, wanted, background);
  const lang = wanted.lang ?? wanted.prefer ?? found.hits[0]?.lang ?? ENGLISH;
  const reference = namedReference(catalogue, query, { ...wanted, lang, taxonomy: options.taxonomy });
  return reference ? { reference, ...found } : found;
}

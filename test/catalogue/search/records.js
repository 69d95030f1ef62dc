import { buildSearchData } from '../../../src/catalogue/search/build.js';
import { loadIndex } from '../../../src/catalogue/search/load.js';
import { search } from '../../../src/catalogue/search/search.js';
import { loadLanguage } from '../../../src/platform/languages.js';

/** A record with the given fields and plain defaults for the rest. */
export function record(id, fields) {
  const defaults = { kind: 'instruction', act: 'base', lang: 'de', scope: 'solo', template: 'S.02.01' };
  return { id, ...defaults, codes: [], label: '', text: '', options: [], source: { lines: [1, 1] }, ...fields };
}

export const hitsOf = (...input) => search(...input).hits;

/** An index for each language, by way of JSON as on the site. */
export function indexesOf(records) {
  return [...new Set(records.map(({ lang }) => lang))].map((lang) => {
    const own = records.filter((record) => record.lang === lang);
    return loadIndex(JSON.parse(JSON.stringify(buildSearchData(lang, own, loadLanguage(lang).search))));
  });
}

export { buildSearchData } from './build.js';
export type { SearchData } from './data.js';
export { loadIndex, type SearchIndex } from './load.js';
export { splitMarked } from './marks.js';
export { search } from './search.js';
export type { Findings, Hit, Marked, Place, SearchOptions } from './types.js';

import MiniSearch from 'minisearch';
import { WordRules } from '../../src/catalogue/search/wording.js';
import type { CatalogueRecord } from '../../src/catalogue/types.js';
import type { SearchWords } from '../../src/model/language/search.js';
import { placesOf } from './queries.js';

/**
 * MiniSearch over the same labels, headings and texts, with our folding and stop words, prefix and fuzzy matching, and
 * boosts. Repeats of a cell are passed over, as they are in our results.
 */
export function miniSearchOver(
  records: readonly CatalogueRecord[],
  words: SearchWords,
): (query: string, limit: number) => CatalogueRecord[] {
  const wording = new WordRules(words);
  const mini = new MiniSearch({
    fields: ['label', 'parents', 'text'],
    processTerm(word: string): string | null {
      const term = wording.fold(word);
      return wording.isStopWord(term) ? null : term;
    },
    searchOptions: {
      prefix: (term: string): boolean => term.length > 3,
      fuzzy: (term: string): number | false => term.length > 3 && 0.2,
      boost: { label: 2, parents: 1.4 },
    },
  });
  mini.addAll(records.map(({ label, parents = [], text }, id) => ({ id, label, parents: parents.join(' '), text })));
  const cells = records.map((record) => placesOf(record).at(-1) ?? record.id);
  return (query, limit) => {
    const hits = new Map<string | undefined, CatalogueRecord>();
    for (const { id } of mini.search(query)) {
      if (!hits.has(cells[id])) hits.set(cells[id], records[id] as CatalogueRecord);
      if (hits.size === limit) break;
    }
    return [...hits.values()];
  };
}

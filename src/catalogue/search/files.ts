import { CONCEPTS_PATH, searchPath, termsPath } from '../../model/shard-format.js';
import { ENGLISH } from '../../model/term-data.js';
import { distinct } from '../../util/distinct.js';

/** English is searched beside any language, as its hits lead to that language's cells. */
export const searchedLanguages = (all: readonly string[], lang?: string): string[] =>
  distinct([...all, ENGLISH]).filter((each) => !lang || each === lang || each === ENGLISH);

/** The compiled files that every search in a language, or in all, reads. */
export const searchFiles = (all: readonly string[], lang?: string): string[] => [
  CONCEPTS_PATH,
  ...searchedLanguages(all, lang).flatMap((each) => [searchPath(each), termsPath(each)]),
];

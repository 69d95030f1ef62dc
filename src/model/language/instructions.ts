import { z } from 'zod';
import { patterns, words } from './common.js';

export const instructionWordsSchema = z.strictObject({
  /** The heading of a section's general remarks. */
  remarks: patterns,
  /** Cells of the header that repeats above instruction tables. */
  tableHeader: patterns,
  /** The sentence that announces a closed list. */
  closedList: patterns,
  /** A remark after a row's codes that narrows them, such as "C0020 only"; the first group holds its codes. */
  onlyCodes: patterns,
  /** A label that ends in an abbreviation, and so keeps its full stop. */
  abbreviations: patterns,
  /** Capitalised words that begin a sentence. They mark where prose resumes after a list that has no full stop. */
  sentenceStarts: words,
  /** Names that have a capital inside a sentence. Leave it empty for a language that capitalises its nouns. */
  names: patterns,
});

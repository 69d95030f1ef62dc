import { z } from 'zod';
import { patterns } from './common.js';

/** The drafting formulas of amending acts. All are matched against the amending sentence, never the quoted wording. */
export const amendmentWordsSchema = z.strictObject({
  /** The verb of a point. `insert` also covers adding at the end. */
  actions: z.strictObject({ renumber: patterns, delete: patterns, insert: patterns, replace: patterns }).prefault({}),
  /** A point that only introduces sub-points: "is amended as follows". */
  introduces: patterns,
  /** The annexes of the amended act; the first group holds their numerals. */
  annexes: patterns,
  /** Words for what is changed. `codes` is the first column of an instruction table. */
  parts: z.strictObject({ remarks: patterns, codes: patterns, label: patterns, instruction: patterns }).prefault({}),
  /** The formulas that replace a whole instruction, definition or set of remarks. Any other gives a fragment. */
  wholeText: patterns,
  /** A word is replaced wherever it occurs; the sentence quotes the old word, then the new. */
  substitution: patterns,
  /** The sentence speaks of a template's grid, not of its section of instructions. */
  grid: patterns,
  /** The sentence names a place after which, or before which, the change takes place. */
  after: patterns,
  before: patterns,
  /** The word before the number of an asset category or CIC code. */
  listItem: patterns,
  /** A numbered paragraph of guidelines; the first group is its number. */
  paragraph: patterns,
  /** A lettered point of such a paragraph; the groups are its letter and its sub-point. */
  letter: patterns,
  /** Where the sentence goes on after "S.06.02 – Title". */
  afterTitle: patterns,
});

export type AmendmentWords = z.infer<typeof amendmentWordsSchema>;

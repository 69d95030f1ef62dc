import { z } from 'zod';
import { patterns } from './common.js';

export const articleWordsSchema = z.strictObject({
  /** The first line of an act's title. */
  actTitle: patterns,
  /** The formula between recitals and articles. */
  enacting: patterns,
  /** A line that heads a chapter. */
  chapter: patterns,
  /** A line that heads an article; the first group is its number. */
  article: patterns,
  /** The place and date above the signature. */
  signature: patterns,
  /** The words before the codes of variants that are to be filed; they end where the first code begins. The first that fits counts. */
  dueTemplates: patterns,
  /** Wording that makes a duty conditional, in a lead-in or before the template's name. */
  conditional: patterns,
  /** The first words of a condition that follows the template's name. */
  laterCondition: patterns,
  /** A citation of lettered points of the same article; the first group holds the letters. */
  citedPoints: patterns,
  /** An article title that addresses captive undertakings. */
  captives: z.strictObject({ insurer: patterns, reinsurer: patterns }).prefault({}),
  /** An article title that speaks of ring-fenced funds. */
  ringFenced: patterns,
  /** Words that say when a template is due. */
  frequencies: z
    .strictObject({
      opening: patterns,
      quarterly: patterns,
      annual: patterns,
      disclosure: patterns,
      'on-event': patterns,
    })
    .prefault({}),
  /** Titles of the code lists that follow the instructions. */
  codeLists: z.strictObject({ 'asset-category': patterns, cic: patterns }).prefault({}),
});

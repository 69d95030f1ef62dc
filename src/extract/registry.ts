import type { Block } from '../model/block.js';
import type { Draft, Kind } from '../model/entry.js';
import { extractAmendments } from './amendments/index.js';
import { extractPreamble, extractProvisions } from './articles/index.js';
import { extractObligations } from './articles/obligations.js';
import type { Outline } from './articles/outline.js';
import { extractCodeLists } from './code-lists/index.js';
import type { ExtractContext } from './context.js';
import type { DividedAct, Division } from './divide.js';
import { extractFootnote } from './footnotes.js';
import { extractGrids } from './grids/index.js';
import { extractInstructions } from './instructions/index.js';
import { extractSheet, isVariantSheet } from './workbook/index.js';

export interface Extractor {
  /** Its own kind first, then those that are printed in between, such as the title above a table. */
  gives: readonly [Kind, ...Kind[]];
  /** It runs after the others, whose entries are its `evidence`. */
  needsEvidence?: true;
  extract(text: DividedAct, evidence: readonly Draft[]): Draft[];
}

const inOutline =
  (extract: (outline: Outline, context: ExtractContext) => Draft[]): Extractor['extract'] =>
  ({ outline, context }) =>
    outline ? extract(outline, context) : [];

const holding = (content: Division['holds'], { divisions }: DividedAct): Division[] =>
  divisions.filter(({ holds }) => holds === content);

const inEach =
  (
    content: Division['holds'],
    extract: (blocks: readonly Block[], context: ExtractContext, evidence: readonly Draft[]) => Draft[],
  ): Extractor['extract'] =>
  (text, evidence) =>
    holding(content, text).flatMap(({ blocks, context }) => extract(blocks, context, evidence));

const listed = [
  { gives: ['remarks'], extract: inOutline(({ preamble }, context) => extractPreamble(preamble, context)) },
  {
    gives: ['recital'],
    extract: inOutline(({ recitals }, context) => extractProvisions('recital', recitals, context)),
  },
  {
    gives: ['article'],
    extract: inOutline(({ articles }, context) => extractProvisions('article', articles, context)),
  },
  {
    gives: ['footnote'],
    extract: inOutline(({ footnotes }, context) => footnotes.flatMap((block) => extractFootnote(block, context) ?? [])),
  },
  {
    gives: ['obligation'],
    extract: (text) => {
      const grids = holding('grids', text).flatMap(({ blocks }) => blocks);
      return extractObligations(text.outline?.articles ?? [], grids, text.context);
    },
  },
  { gives: ['axis', 'template'], needsEvidence: true, extract: inEach('grids', extractGrids) },
  {
    gives: ['instruction', 'template', 'remarks', 'heading', 'footnote'],
    extract: inEach('instructions', extractInstructions),
  },
  { gives: ['list-item'], extract: (text) => extractCodeLists(holding('code-lists', text)) },
  {
    // A point also gives the entries that it quotes.
    gives: ['amendment', 'instruction', 'template', 'remarks', 'heading', 'footnote', 'axis', 'list-item'],
    extract: ({ amending, act, context }) => extractAmendments(amending, act, context.language, context.ledger),
  },
] as const satisfies readonly Extractor[];

type UnextractedKind = Exclude<Kind, (typeof listed)[number]['gives'][number]>;

/** The extractors of a legal text, in the order of their entries. The compiler names a kind that none of them gives. */
export const EXTRACTORS: readonly Extractor[] = listed satisfies Record<UnextractedKind, 'needs an extractor'>;

/** EIOPA's workbook has sheets in place of blocks. */
export const SHEET_EXTRACTOR = { accepts: isVariantSheet, extract: extractSheet };

import type { Draft, Kind } from '../model/entry.js';
import { extractAmendments } from './amendments/index.js';
import { extractEnactingPart } from './articles/index.js';
import { extractObligations } from './articles/obligations.js';
import { extractCodeLists } from './code-lists/index.js';
import type { DividedAct } from './divide.js';
import { extractGrids } from './grids/index.js';
import { extractInstructions } from './instructions/index.js';

export interface Extractor {
  /** Its own kind first, then those that are printed in between, such as the title above a table. */
  gives: readonly [Kind, ...Kind[]];
  /** It runs after the others, whose entries are its `evidence`. */
  needsEvidence?: true;
  extract(text: DividedAct, evidence: readonly Draft[]): Draft[];
}

const listed = [
  {
    gives: ['article', 'remarks', 'recital', 'footnote'],
    extract: ({ outline, context }) => extractEnactingPart(outline, context),
  },
  {
    gives: ['obligation'],
    extract: ({ outline, annexes, context }) => {
      const grids = annexes.flatMap((annex) => annex.grids.blocks);
      return extractObligations(outline.articles, grids, context);
    },
  },
  {
    gives: ['axis', 'template'],
    needsEvidence: true,
    extract: ({ annexes }, evidence) =>
      annexes.flatMap(({ grids }) => extractGrids(grids.blocks, grids.context, evidence)),
  },
  {
    gives: ['instruction', 'template', 'remarks', 'heading', 'footnote'],
    extract: ({ annexes }) => annexes.flatMap(({ instructions }) => extractInstructions(instructions)),
  },
  { gives: ['list-item'], extract: ({ annexes }) => extractCodeLists(annexes.map(({ codeLists }) => codeLists)) },
  {
    // A point also gives the entries that it quotes.
    gives: ['amendment', 'instruction', 'template', 'remarks', 'heading', 'footnote', 'axis', 'list-item'],
    extract: ({ amending, act, context }) => extractAmendments(amending, act, context),
  },
] as const satisfies readonly Extractor[];

type UnextractedKind = Exclude<Kind, (typeof listed)[number]['gives'][number]>;

/** The extractors of a legal text, in the order of their entries. The compiler names a kind that none of them gives. */
export const EXTRACTORS: readonly Extractor[] = listed satisfies Record<UnextractedKind, 'needs an extractor'>;

/** The entries that all extractors find in an act. */
export function extractDocument(text: DividedAct): Draft[] {
  const found = EXTRACTORS.map(({ needsEvidence, extract }) => (needsEvidence ? undefined : extract(text, [])));
  const evidence = found.flatMap((drafts) => drafts ?? []);
  return EXTRACTORS.flatMap(({ extract }, index) => found[index] ?? extract(text, evidence));
}

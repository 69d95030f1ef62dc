import type { Act } from '../model/act.js';
import { type Block, isText, textsOf } from '../model/block.js';
import type { Scope } from '../model/entry.js';
import { matchesAny } from '../model/language/common.js';
import { leading } from '../util/runs.js';
import { annexNumeral, splitAnnexes } from './annexes.js';
import { type Outline, outlineOf } from './articles/outline.js';
import { codeListOf } from './code-lists/index.js';
import { openingTemplate } from './codes.js';
import type { Division, ExtractContext } from './context.js';
import { instructionBounds } from './instructions/index.js';
import { plain } from './markup/plain.js';

/** An act sorted by what its blocks hold, with no entry made yet. */
export interface DividedAct {
  act: Act;
  /** Outside any annex. */
  context: ExtractContext;
  outline: Outline;
  /** Of an amending act: all that follows the enacting part. */
  amending: Block[];
  /** Of any other act, in printed order. */
  annexes: Record<'grids' | 'instructions' | 'codeLists', Division>[];
}

function scopeOf({ blocks, context: { annex = '', language } }: Division, act: Act): Scope | null {
  const title = blocks.slice(0, 1).flatMap(textsOf).join(' ');
  const stated = (['group', 'solo'] as const).find((scope) => matchesAny(language.scopes[scope], title));
  return act.scope ?? stated ?? act.annexScopes?.[annex] ?? null;
}

const headsVariant = (block: Block): boolean =>
  isText(block) && openingTemplate(plain(block.text).replace(/^\W+/, ''))?.parts === 4;

/** Annex headings get lost, so one part may hold grids, instructions and code lists in turn. */
function divideAnnex(part: Division, act: Act): DividedAct['annexes'][number] {
  const { blocks, context } = part;
  const before = leading(blocks, (block) => !codeListOf(block, context.language));
  const [start, end] = instructionBounds(before, context.language) ?? [before.length, 0];
  const gridsEnd = before.slice(0, start).some(headsVariant) ? start : 0;
  const instructions = before.slice(gridsEnd, end);
  // Lists that run on from an instruction annex have lost the heading of their own.
  const annexOfLists = instructions.length > 0 ? undefined : context.annex;
  return {
    grids: { blocks: before.slice(0, gridsEnd), context: { ...context, scope: act.scope ?? null } },
    instructions: { blocks: instructions, context: { ...context, scope: scopeOf(part, act) } },
    codeLists: { blocks: blocks.slice(before.length), context: { ...context, annex: annexOfLists } },
  };
}

export function divideAct(blocks: readonly Block[], act: Act, context: ExtractContext): DividedAct {
  const front = leading(blocks, (block) => !annexNumeral(block, context.language));
  const outline = outlineOf(front, context);
  const rest = outline.rest.concat(blocks.slice(front.length));
  if (act.type === 'amending') return { act, context, outline, amending: rest, annexes: [] };
  const annexes = splitAnnexes(rest, context).map((part) => divideAnnex(part, act));
  return { act, context, outline, amending: [], annexes };
}

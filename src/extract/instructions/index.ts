import type { Block } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import { cutBefore, leading } from '../../util/runs.js';
import type { Division } from '../context.js';
import { isFootnote, placeFootnotes } from '../footnotes.js';
import { isInstructionRow } from './rows.js';
import { extractSection, sectionHeadingOf } from './sections.js';
import { titledRemarks } from './table.js';

/** From the first section heading to the end of the last instruction table, if the blocks hold any. */
export function instructionBounds(blocks: readonly Block[], language: Language): [number, number] | undefined {
  const start = blocks.findIndex((block, index) => sectionHeadingOf(block, language, blocks[index + 1]));
  const lastRow = blocks.findLastIndex((block) => isInstructionRow(block, language));
  if (start < 0 || lastRow < start) return undefined;
  const staysInTable = (block: Block): boolean =>
    block.type === 'rule' || isFootnote(block) || (block.type === 'row' && block.cells[0] === '');
  return [start, lastRow + 1 + leading(blocks.slice(lastRow + 1), staysInTable).length];
}

/** An instruction annex: its title and opening words, then a section a template. */
export function extractInstructions({ blocks, context }: Division): Draft[] {
  const sections = cutBefore(blocks, (block, index) => sectionHeadingOf(block, context.language, blocks[index + 1]));
  const opening = leading(blocks, (block) => block !== sections[0]?.[0]);
  return placeFootnotes([
    ...titledRemarks(opening, context),
    ...sections.flatMap((section) => extractSection(section, context)),
  ]);
}

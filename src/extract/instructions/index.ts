import { type Block, isText } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import type { ExtractContext } from '../context.js';
import { isFootnote, placeFootnotes } from '../footnotes.js';
import { plain } from '../markup/plain.js';
import { isInstructionRow } from './rows.js';
import { extractSection, sectionHeadingOf } from './sections.js';
import { remarksOf } from './table.js';

/** From the first section heading to the end of the last instruction table, if the blocks hold any. */
export function instructionBounds(blocks: readonly Block[], language: Language): [number, number] | undefined {
  const start = blocks.findIndex((block, index) => sectionHeadingOf(block, language, blocks[index + 1]));
  const lastRow = blocks.findLastIndex((block) => isInstructionRow(block, language));
  if (start < 0 || lastRow < start) return undefined;
  const staysInTable = (block: Block): boolean =>
    block.type === 'rule' || isFootnote(block) || (block.type === 'row' && block.cells[0] === '');
  const end = blocks.findIndex((block, index) => index > lastRow && !staysInTable(block));
  return [start, end < 0 ? blocks.length : end];
}

/** An instruction annex: its title and opening words, then a section a template. */
export function extractInstructions(blocks: readonly Block[], context: ExtractContext): Draft[] {
  const starts = blocks.flatMap((block, index) =>
    sectionHeadingOf(block, context.language, blocks[index + 1]) ? [index] : [],
  );
  const [title, ...opening] = blocks.slice(0, starts[0]);
  const drafts: Draft[] = [];
  if (isText(title)) {
    const remarks = remarksOf(opening, plain(title.text), context);
    context.ledger.use(title);
    remarks.source.lines = [title.lines[0], (opening.at(-1) ?? title).lines[1]];
    drafts.push(remarks);
  }
  const sections = starts.flatMap((start, index) => extractSection(blocks.slice(start, starts[index + 1]), context));
  return placeFootnotes(drafts.concat(sections));
}

import { type Block, isText } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { familyOf } from '../../model/template.js';
import type { Run } from '../../util/runs.js';
import { openingTemplate } from '../codes.js';
import { blankFrom, type ExtractContext } from '../context.js';
import { extractFootnotes, isFootnote } from '../footnotes.js';
import { plain } from '../markup/plain.js';
import { isHeader, isInstructionRow } from './rows.js';
import { extractTable, remarksOf } from './table.js';

interface SectionHeading {
  template: string;
  title: string;
  /** The heading of the general remarks, where the converter glued it to the title. */
  remarks?: string;
}

const MAX_HEADING_LENGTH = 400;

/** Whether a block is the heading of general remarks, or the header of an instruction table. */
const opensInstructions = (block: Block | undefined, language: Language): boolean =>
  isText(block)
    ? matchesAny(language.instructions.remarks, plain(block.text))
    : block?.type === 'row' &&
      block.cells.some((cell) => matchesAny(language.instructions.tableHeader, plain(cell))) &&
      isHeader(block, language);

/**
 * Reads "S.02.01 – Title". Prose that begins with a template's code has no dash after it. A variant's code also heads
 * a grid, so it opens a section only where instructions follow.
 */
export function sectionHeadingOf(block: Block, language: Language, next?: Block): SectionHeading | undefined {
  if (!isText(block) || block.text.length > MAX_HEADING_LENGTH) return undefined;
  const mention = openingTemplate(block.text.replace(/^(?:\*+|<b>)/, ''));
  if (!mention || (mention.parts !== 3 && !(mention.parts === 4 && opensInstructions(next, language))))
    return undefined;
  const template = mention.parts === 3 ? mention.code : familyOf(mention.code);
  const dash = opensInstructions(next, language) ? /^[\s*]*(?:[–—:-]|(?=\p{Lu}))\s*(\S.*)/u : /^[\s*]*[–—-]\s*(\S.*)/;
  const rest = dash.exec(mention.rest)?.[1];
  if (!rest) return block.type === 'heading' && mention.rest === '' ? { template, title: '' } : undefined;
  const [, title = '', glued = ''] = /^([^*]+)\*+([^*]+)\*+$/.exec(rest) ?? [];
  const isRemarks = matchesAny(language.instructions.remarks, glued) || language.instructions.remarks.length === 0;
  return glued && isRemarks
    ? { template, title: plain(title), remarks: plain(glued) }
    : { template, title: plain(rest) };
}

/** Where the first instruction table begins, with its header and the subheadings in it. Other tables are remarks. */
function tableStart(blocks: readonly Block[], language: Language): number {
  const firstRow = blocks.findIndex((block) => isInstructionRow(block, language));
  if (firstRow < 0) return blocks.length;
  const before = blocks.slice(0, firstRow);
  const ownTable = blocks.slice(0, firstRow + 1).findLastIndex((block) => block.type !== 'row' || block.afterGap);
  const isContent = (block: Block): boolean =>
    block.type === 'row' && block.cells.filter(Boolean).length > 1 && !isHeader(block, language);
  const otherTable = before.slice(0, Math.max(ownTable, 0)).findLastIndex(isContent);
  const header = before.findIndex(
    (block, index) =>
      index > otherTable &&
      block.type === 'row' &&
      block.cells.length >= 3 &&
      (otherTable < 0 || block.afterGap || index > ownTable),
  );
  return header < 0 ? firstRow : header;
}

/** One template's section: its title, general remarks and tables. */
export function extractSection([first, ...body]: Run<Block>, annexContext: ExtractContext): Draft[] {
  const { language, ledger } = annexContext;
  const heading = sectionHeadingOf(first, language, body[0]);
  if (!heading) return [];
  const context = { ...annexContext, section: heading.template };
  const drafts: Draft[] = [{ ...blankFrom([first], context), kind: 'template', label: heading.title }];

  const start = tableStart(body, language);
  const intro = body.slice(0, start);
  const prose = intro.filter((block) => !isFootnote(block));
  const [top] = prose;
  let label = heading.remarks ?? '';
  if (isText(top) && matchesAny(language.instructions.remarks, plain(top.text))) {
    label = plain(top.text);
    ledger.use([top]);
    prose.shift();
  }
  if (prose.length > 0) drafts.push(remarksOf(prose, label.replace(/\s*:$/, ''), context));
  return drafts.concat(extractFootnotes(intro, context), extractTable(body.slice(start), context));
}

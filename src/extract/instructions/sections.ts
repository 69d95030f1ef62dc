import { type Block, isText } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { findTemplates } from '../../model/template.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { extractFootnote, isFootnote } from '../footnotes.js';
import { plain } from '../markup/plain.js';
import { isInstructionRow } from './rows.js';
import { extractTable, remarksOf } from './table.js';

interface SectionHeading {
  template: string;
  title: string;
  /** The heading of the general remarks, where the converter glued it to the title. */
  remarks?: string;
}

const MAX_HEADING_LENGTH = 400;

/** Reads "S.02.01 – Title". Prose that begins with a template's code has no dash after it. */
export function sectionHeadingOf(block: Block, language: Language): SectionHeading | undefined {
  if (!isText(block) || block.text.length > MAX_HEADING_LENGTH) return undefined;
  const text = block.text.replace(/^(?:\*+|<b>)/, '');
  const [mention] = findTemplates(text);
  if (mention?.start !== 0 || mention.parts !== 3) return undefined;
  const rest = /^[\s*]*[–—-]\s*(\S.*)/.exec(text.slice(mention.end))?.[1];
  if (!rest)
    return block.type === 'heading' && mention.end === text.length ? { template: mention.code, title: '' } : undefined;
  const [, title = '', glued = ''] = /^([^*]+)\*+([^*]+)\*+$/.exec(rest) ?? [];
  const isRemarks = matchesAny(language.instructions.remarks, glued) || language.instructions.remarks.length === 0;
  return glued && isRemarks
    ? { template: mention.code, title: plain(title), remarks: plain(glued) }
    : { template: mention.code, title: plain(rest) };
}

/** Where the first instruction table begins, with its header and the subheadings in it. */
function tableStart(blocks: readonly Block[], language: Language): number {
  const firstRow = blocks.findIndex((block) => isInstructionRow(block, language));
  if (firstRow < 0) return blocks.length;
  const header = blocks.slice(0, firstRow).findIndex((block) => block.type === 'row' && block.cells.length >= 3);
  return header < 0 ? firstRow : header;
}

/** One template's section: its title, general remarks and tables. */
export function extractSection(blocks: readonly Block[], annexContext: ExtractContext): Draft[] {
  const { language, ledger, scope } = annexContext;
  const [first, ...body] = blocks;
  const heading = first && sectionHeadingOf(first, language);
  if (!heading) return [];
  const { template, title } = heading;
  const context = { ...annexContext, section: template };
  const drafts: Draft[] = [
    { kind: 'template', scope, template, codes: [], label: title, markdown: '', source: sourceOf([first], context) },
  ];
  ledger.use(first);

  const start = tableStart(body, language);
  const intro = body.slice(0, start);
  const prose = intro.filter((block) => !isFootnote(block));
  const [top] = prose;
  let label = heading.remarks ?? '';
  if (isText(top) && matchesAny(language.instructions.remarks, plain(top.text))) {
    label = plain(top.text);
    ledger.use(top);
    prose.shift();
  }
  if (prose.length > 0) drafts.push(remarksOf(prose, label.replace(/\s*:$/, ''), context));
  const footnotes = intro.flatMap((block) => extractFootnote(block, context) ?? []);
  return drafts.concat(footnotes, extractTable(body.slice(start), context));
}

import { type Block, isText } from '../../model/block.js';
import { spansOf } from '../../model/codes.js';
import type { Draft, DraftOf } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { codesAndRange } from '../codes.js';
import { blankFrom, type ExtractContext } from '../context.js';
import { extractFootnotes, isFootnote } from '../footnotes.js';
import { plain } from '../markup/plain.js';
import { proseToMarkdown, richText } from '../markup/rich-text.js';
import { carryOuterHeadings } from './outer-headings.js';
import { CODE_REMARK, type JoinedRow, joinRows, LINE_BREAK, readCodes } from './rows.js';

/** No real row names nearly as many cells; the cross product of two hostile lists could fill the memory. */
const MAX_CODES_PER_ROW = 200;

/** A line of a label that begins with a dash arrives as a list item, without the dash. */
const labelOf = (marked: string): string =>
  plain(marked.replace(/(?<!^<ul>)<li>(?!\s*(?:[–—-]|\(?\w{1,3}[.)] ))/g, ' – '));

function instructionOf(row: JoinedRow, parents: string[], context: ExtractContext): DraftOf<'instruction'> {
  const { markdown, options } = richText(row.text, context.language);
  const printed = readCodes(row.codes, context.language);
  // A remark on the codes says whom or what the row is for, so it is kept as the last paragraph.
  const remark = CODE_REMARK.test(row.codes) ? richText(plain(row.codes), context.language).markdown : '';
  const draft: DraftOf<'instruction'> = {
    ...blankFrom(row.blocks, context),
    kind: 'instruction',
    label: labelOf(row.label),
    markdown: [markdown, remark].filter(Boolean).join('\n\n'),
    ...(parents.length > 0 && { parents }),
    ...(options.length > 0 && { options }),
  };
  if (!printed || printed.unfinished || spansOf(printed.spec).length > MAX_CODES_PER_ROW) {
    const detail = row.codes
      ? `The printed codes "${plain(row.codes).slice(0, 80)}" cannot be read.`
      : 'The row is printed without codes.';
    context.ledger.report(draft.source.lines, detail);
    return { ...draft, printed: { codes: plain(row.codes) }, flags: [flagOf('code-unreadable', detail)] };
  }
  return { ...draft, ...codesAndRange(printed.spec), ...(printed.openEnded && { openEnded: true }) };
}

export function remarksOf(blocks: readonly Block[], label: string, context: ExtractContext): Draft {
  return { ...blankFrom(blocks, context), kind: 'remarks', label, markdown: proseToMarkdown(blocks, context.language) };
}

/** A title and the words that open an annex under it. */
export function titledRemarks(blocks: readonly Block[], context: ExtractContext): Draft[] {
  const [title, ...opening] = blocks;
  if (!isText(title)) return [];
  return [{ ...remarksOf(opening, plain(title.text), context), source: blankFrom(blocks, context).source }];
}

/** A subheading's cell may go on with sentences about the rows below it. */
function splitHeading(marked: string): [heading: string, note?: string] {
  const lines = marked.split(LINE_BREAK).filter((line) => plain(line));
  const noteAt = lines.findIndex((line, index) => index > 0 && /^\p{Lu}.* .*[.:]$/u.test(plain(line)));
  return noteAt < 0 ? [marked] : [lines.slice(0, noteAt).join(' '), lines.slice(noteAt).join('<p>')];
}

/** The rows, subheadings, notes and footnotes of the instruction tables of `context.section`. */
export function extractTable(blocks: readonly Block[], context: ExtractContext): Draft[] {
  const drafts: Draft[] = [];
  let parents: string[] = [];
  const addHeading = (marked: string, headingBlocks: Block[]): void => {
    const label = plain(marked);
    const last = drafts.at(-1);
    const blank = blankFrom(headingBlocks, context);
    if (last?.kind === 'heading' && label.startsWith('(')) {
      last.label += ` ${label}`;
      last.source.lines[1] = blank.source.lines[1];
      parents = [...parents.slice(0, -1), last.label];
      return;
    }
    // Levels are not marked, so only a heading directly above another is known to be its parent.
    parents = last?.kind === 'heading' ? [last.label, label] : [label];
    drafts.push({ ...blank, kind: 'heading', label });
  };
  const items = joinRows(blocks, context);
  const lastRow = items.findLastIndex((item) => item.type === 'row');
  items.forEach((item, index) => {
    if (item.type === 'row') drafts.push(instructionOf(item, parents, context));
    else if (item.type === 'heading') {
      const [heading, note] = splitHeading(item.text);
      addHeading(heading, item.blocks);
      const markdown = note && richText(note, context.language).markdown;
      if (markdown !== undefined)
        drafts.push({ ...blankFrom(item.blocks, context), kind: 'remarks', markdown, parents });
    } else if (!isText(item.block)) context.ledger.report(item.block.lines, 'A table row without codes.');
    else if (isFootnote(item.block)) drafts.push(...extractFootnotes([item.block], context));
    else if (index > lastRow || /^[-•] /.test(item.block.text)) drafts.push(remarksOf([item.block], '', context));
    else addHeading(item.block.text, [item.block]);
  });
  carryOuterHeadings(drafts);
  return drafts;
}

import { type Block, type RowBlock, textsOf } from '../../model/block.js';
import { isAxisCode } from '../../model/codes.js';
import type { Draft } from '../../model/entry.js';
import { toMarkdown } from '../../model/markdown.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { ListItem } from '../code-lists/rows.js';
import { joinDefinitionRows, listItemOf } from '../code-lists/rows.js';
import { axisDraft, openingTemplate } from '../codes.js';
import { blankFrom, type ExtractContext } from '../context.js';
import { extractGrids } from '../grids/index.js';
import { isInstructionRow } from '../instructions/rows.js';
import { extractTable } from '../instructions/table.js';
import { smallDigits } from '../markup/inline.js';
import { plain } from '../markup/plain.js';
import type { Within } from './place.js';

const rowsIn = (blocks: readonly Block[]): RowBlock[] => blocks.filter((block) => block.type === 'row');

/** Rows that each hold one code and its label, in either order. */
function labelledCodes(blocks: readonly Block[], template: string, context: ExtractContext): Draft[] | undefined {
  const axes = rowsIn(blocks).flatMap((row) => {
    const cells = row.cells.map(plain).filter((cell) => cell && !/^X+$/.test(cell));
    const [code, label] = [cells.find(isAxisCode), cells.find((cell) => !isAxisCode(cell))];
    if (!code || !label || cells.length !== 2) return [];
    return axisDraft({ ...blankFrom([row], context), template }, code, [label.replace(/;$/, '')]);
  });
  return axes.length === blocks.length ? axes : undefined;
}

/** A whole grid begins with the code of its variant, on a line that has no row's code. */
export function variantOfGrid([first]: readonly Block[]): string | undefined {
  const mention = first && openingTemplate(plain(textsOf(first).join(' ')));
  return mention?.parts === 4 && !/[CRZ]\d{4}/.test(mention.rest) ? mention.code : undefined;
}

function gridPart(blocks: readonly Block[], template: string, context: ExtractContext): Draft[] {
  const [first] = blocks;
  const simple = labelledCodes(blocks, template, context);
  if (simple || !first) return simple ?? [];
  // The grid extractor wants a heading, which a quoted table does not have.
  const text = `${variantOf(template) ?? `${template}.01`} – Title`;
  const heading: Block = { type: 'heading', text, indent: 0, lines: first.lines, afterGap: true };
  return extractGrids([heading, ...blocks], context, [])
    .filter(({ kind }) => kind === 'axis')
    .map((axis) => ({ ...axis, template }));
}

function instructionRows(blocks: readonly Block[], template: string | null, context: ExtractContext): Draft[] {
  if (!blocks.some((block) => isInstructionRow(block, context.language))) return [];
  const withoutStrayDashes = blocks.map((block) =>
    block.type === 'row' ? { ...block, cells: block.cells.filter((cell) => !/^[–—-]$/.test(cell)) } : block,
  );
  return extractTable(withoutStrayDashes, { ...context, section: template ? familyOf(template) : undefined });
}

export const listOf = (number: string): ListItem['list'] => (number.length === 1 ? 'asset-category' : 'cic');

const listItems = (blocks: readonly Block[], context: ExtractContext): Draft[] =>
  joinDefinitionRows(rowsIn(blocks), context.language)
    .filter(({ text }) => text)
    .map((row) => listItemOf(row, listOf(row.number), context));

/** The entries of the rows that a point quotes, for one of its templates. */
export function readQuotedTable(
  blocks: readonly Block[],
  template: string | null,
  within: Within,
  context: ExtractContext,
): Draft[] {
  if (within === 'code-list') return listItems(blocks, context);
  if (within !== 'grid' || !template) return instructionRows(blocks, template, context);
  return rowsIn(blocks).length > 0 ? gridPart(blocks, template, context) : [];
}

function headOf(entry: Draft): string {
  if (entry.kind === 'list-item') return entry.number;
  if (entry.kind === 'template') return entry.template ?? '';
  return (entry.kind === 'instruction' && entry.range) || entry.codes.join(', ');
}

/** Quoted rows as running text: each code with its label, then its instruction. */
export function rowsToMarkdown(entries: readonly Draft[]): string {
  const paragraphs = entries.flatMap((entry) => {
    if (entry.kind === 'footnote') return `(${smallDigits('sup', entry.label)}) ${entry.markdown}`;
    const code = headOf(entry);
    const children = [
      ...(code ? [{ type: 'strong' as const, children: [{ type: 'text' as const, value: code }] }] : []),
      ...(entry.label ? [{ type: 'text' as const, value: code ? ` ${entry.label}` : entry.label }] : []),
    ];
    return [toMarkdown({ type: 'root', children: [{ type: 'paragraph', children }] }), entry.markdown];
  });
  return paragraphs.filter(Boolean).join('\n\n');
}

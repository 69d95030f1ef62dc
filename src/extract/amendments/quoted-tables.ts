import { type Block, type RowBlock, textsOf } from '../../model/block.js';
import { AXIS_NAMES, axisOf, isAxisCode } from '../../model/codes.js';
import type { Draft, DraftOf } from '../../model/entry.js';
import { toMarkdown } from '../../model/markdown.js';
import { familyOf, findTemplates, variantOf } from '../../model/template.js';
import { joinDefinitionRows } from '../code-lists/rows.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { extractGrids } from '../grids/index.js';
import { isInstructionRow } from '../instructions/rows.js';
import { extractTable } from '../instructions/table.js';
import { plain } from '../markup/plain.js';
import { richText } from '../markup/rich-text.js';
import type { AmendedPart } from './place.js';

const rowsIn = (blocks: readonly Block[]): RowBlock[] => blocks.filter((block) => block.type === 'row');

export function axisEntry(
  template: string,
  code: string,
  label: string,
  blocks: readonly Block[],
  context: ExtractContext,
): DraftOf<'axis'> {
  const [scope, source, axis] = [context.scope, sourceOf(blocks, context), AXIS_NAMES[axisOf(code)]];
  return { kind: 'axis', scope, template, codes: [code], label, markdown: '', source, axis, table: 1 };
}

/** Rows that each hold one code and its label, in either order. */
function labelledCodes(blocks: readonly Block[], template: string, context: ExtractContext): Draft[] | undefined {
  const axes = rowsIn(blocks).flatMap((row) => {
    const cells = row.cells.map(plain).filter((cell) => cell && !/^X+$/.test(cell));
    const [code, label] = [cells.find(isAxisCode), cells.find((cell) => !isAxisCode(cell))];
    return code && label && cells.length === 2
      ? axisEntry(template, code, label.replace(/;$/, ''), [row], context)
      : [];
  });
  return axes.length === blocks.length ? axes : undefined;
}

/** A whole grid begins with the code of its variant, on a line that has no row's code. */
export function variantOfGrid([first]: readonly Block[]): string | undefined {
  const text = first ? plain(textsOf(first).join(' ')) : '';
  const [mention] = findTemplates(text);
  const rest = text.slice(mention?.end);
  return mention?.start === 0 && mention.parts === 4 && !/[CRZ]\d{4}/.test(rest) ? mention.code : undefined;
}

function gridPart(blocks: readonly Block[], template: string, context: ExtractContext): Draft[] {
  const [first] = blocks;
  const simple = labelledCodes(blocks, template, context);
  if (simple || !first) return simple ?? [];
  // The grid extractor wants a heading, which a quoted table does not have.
  const heading = `${variantOf(template) ?? `${template}.01`} – Title`;
  const headed: Block[] = [
    { type: 'heading', text: heading, indent: 0, lines: first.lines, afterGap: true },
    ...blocks,
  ];
  return extractGrids(headed, context, [])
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

export function listItemEntry(
  number: string,
  wording: { label: string; markdown: string },
  blocks: readonly Block[],
  context: ExtractContext,
): DraftOf<'list-item'> {
  const [list, source] = [number.length === 1 ? 'asset-category' : 'cic', sourceOf(blocks, context)] as const;
  return { kind: 'list-item', scope: null, template: null, codes: [], ...wording, source, list, number };
}

function listItems(blocks: readonly Block[], context: ExtractContext): Draft[] {
  return joinDefinitionRows(rowsIn(blocks), context.language)
    .filter(({ text }) => text)
    .map(({ number, label, text, blocks: own }) =>
      listItemEntry(number, { label, markdown: richText(text, context.language).markdown }, own, context),
    );
}

/** The entries of the rows that a point quotes, for one of its templates. */
export function readQuotedTable(
  blocks: readonly Block[],
  template: string | null,
  within: AmendedPart['within'],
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

const raised = (digits: string): string => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));

/** Quoted rows as running text: each code with its label, then its instruction. */
export function rowsToMarkdown(entries: readonly Draft[]): string {
  const paragraphs = entries.flatMap((entry) => {
    if (entry.kind === 'footnote') return `(${raised(entry.label)}) ${entry.markdown}`;
    const code = headOf(entry);
    const children = [
      ...(code ? [{ type: 'strong' as const, children: [{ type: 'text' as const, value: code }] }] : []),
      ...(entry.label ? [{ type: 'text' as const, value: code ? ` ${entry.label}` : entry.label }] : []),
    ];
    return [toMarkdown({ type: 'root', children: [{ type: 'paragraph', children }] }), entry.markdown];
  });
  return paragraphs.filter(Boolean).join('\n\n');
}

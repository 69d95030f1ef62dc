/**
 * Blocks hold marked text, as PDF converters leave it: `**bold**`, `*italic*`, `$math$` and a few HTML tags
 * (`p`, `br`, `ul`, `ol`, `li`, `b`, `i`, `sub`, `sup`), not always closed. A reader whose format is not plain text
 * writes literal `<`, `&`, `*` and `$` as character references.
 */
interface Located {
  /** First and last line in the source file, 1-based. */
  lines: [number, number];
  /** How many blocks begin before it on its first line, as in HTML without line breaks. */
  onLine?: number;
  /** A blank line or a page break lies before the block. */
  afterGap: boolean;
}

/** A line outside tables. Most headings arrive as paragraphs: only some converters mark them. */
export interface TextBlock extends Located {
  type: 'heading' | 'paragraph';
  text: string;
  /** Leading spaces, which nest list items. */
  indent: number;
}

/** A table row. A cell that spans columns stands once, followed by empty cells. */
export interface RowBlock extends Located {
  type: 'row';
  cells: string[];
  /** Columns covered by each cell, where the format states it; 0 for a place that another cell covers. */
  spans?: number[];
}

/** A line or row of dashes. */
export interface RuleBlock extends Located {
  type: 'rule';
}

export type Block = TextBlock | RowBlock | RuleBlock;

export const isText = (block: Block | undefined): block is TextBlock =>
  block?.type === 'heading' || block?.type === 'paragraph';

/** The pieces of marked text in a block: its cells, or its one text. */
export function textsOf(block: Block): string[] {
  if (block.type === 'row') return block.cells;
  return block.type === 'rule' ? [] : [block.text];
}

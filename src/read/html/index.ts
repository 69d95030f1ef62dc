import type { Block, TextBlock } from '../../model/block.js';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import type { Reading } from '../reading.js';
import { newReading } from '../reading.js';
import { type Paragraph, piecesOf } from './flow.js';
import { actIn } from './markup.js';
import { parseHtml } from './parse.js';
import { rowBlocks } from './table.js';

const INDENT = 2;

/** A point is a list item as the PDF converters write one; its further paragraphs stand under its words. */
function textBlock({ type, text, lines, depth, opensPoint }: Paragraph): TextBlock {
  if (opensPoint) return { type: 'paragraph', text: `- ${text}`, indent: (depth - 1) * INDENT, lines, afterGap: true };
  const words = type === 'heading' ? text.replace(/<\/?[bi]>/g, '') : text;
  return { type, text: words, indent: depth * INDENT, lines, afterGap: true };
}

/** Reads an act as EUR-Lex publishes it: the Official Journal's markup of any year, or a consolidated text. */
export function readHtml(html: string, name: string): Reading {
  const tree = parseHtml(html, name);
  const reading = newReading();
  let cells = 0;
  const add = (block: Block): void => {
    const last = reading.blocks.at(-1);
    cells += block.type === 'row' ? block.cells.length : 0;
    if (cells > LIMITS.cells) throw beyondLimit('cells', name);
    const shared = last?.lines[0] === block.lines[0] && { onLine: (last.onLine ?? 0) + 1 };
    reading.blocks.push({ ...block, ...shared });
  };
  for (const piece of piecesOf((actIn(tree) ?? tree).childNodes, reading)) {
    for (const block of piece.type === 'table' ? rowBlocks(piece, name) : [textBlock(piece)]) add(block);
  }
  return reading;
}

import type { Block } from '../model/block.js';
import { hasPipe, isFenced, isPipeRule, pipeCells } from './pipes.js';

const isRule = (line: string): boolean => /^[-\s]+$/.test(line) && /---|--\t/.test(line);

/** Reads text from a PDF converter: a line is a block, and a line with tabs or between pipes is a table row. */
export function readText(text: string): Block[] {
  const blocks: Block[] = [];
  let afterGap = true;
  let inPipeTable = false;
  text.split('\n').forEach((printed, index, lines) => {
    const line = printed.replaceAll('\f', '');
    afterGap ||= line !== printed;
    inPipeTable = hasPipe(line) && (inPipeTable || isFenced(line) || isPipeRule(lines[index + 1] ?? ''));
    if (line.trim() === '') {
      // A row of empty cells is no gap: the table goes on.
      afterGap ||= !line.includes('\t');
      return;
    }
    const place = { lines: [index + 1, index + 1] as [number, number], afterGap };
    const heading = /^#{1,6} +(.*)/.exec(line)?.[1];
    const tabbed = line.includes('\t') ? line.split('\t').map((cell) => cell.trim()) : undefined;
    const cells = inPipeTable && (!tabbed || isFenced(line)) ? pipeCells(line) : tabbed;
    afterGap = false;
    if (isRule(line) || isPipeRule(line) || cells?.every((cell) => cell === ''))
      blocks.push({ type: 'rule', ...place });
    else if (cells) blocks.push({ type: 'row', cells, ...place });
    else if (heading) blocks.push({ type: 'heading', text: heading.trim(), indent: 0, ...place });
    else blocks.push({ type: 'paragraph', text: line.trim(), indent: line.search(/\S/), ...place });
  });
  return blocks;
}

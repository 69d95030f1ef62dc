import type { Block } from '../model/block.js';

const isRule = (line: string): boolean => /^[-\s]+$/.test(line) && /---|--\t/.test(line);

/** Reads text from a PDF converter: a line is a block, and a line with tabs is a table row. */
export function readText(text: string): Block[] {
  const blocks: Block[] = [];
  let afterGap = true;
  text.split('\n').forEach((line, index) => {
    if (line.trim() === '') {
      // A row of empty cells is no gap: the table goes on.
      afterGap ||= !line.includes('\t');
      return;
    }
    const place = { lines: [index + 1, index + 1] as [number, number], afterGap };
    const heading = /^#{1,6} +(.*)/.exec(line)?.[1];
    afterGap = false;
    if (isRule(line)) blocks.push({ type: 'rule', ...place });
    else if (line.includes('\t')) blocks.push({ type: 'row', cells: line.split('\t').map((c) => c.trim()), ...place });
    else if (heading) blocks.push({ type: 'heading', text: heading.trim(), indent: 0, ...place });
    else blocks.push({ type: 'paragraph', text: line.trim(), indent: line.search(/\S/), ...place });
  });
  return blocks;
}

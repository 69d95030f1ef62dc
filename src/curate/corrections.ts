import { type Block, isText, textsOf } from '../model/block.js';
import type { Correction } from '../model/correction.js';
import { QrtError } from '../model/error.js';
import { readText } from '../read/text.js';

export const linesOf = ({ line }: Correction): number[] => (Array.isArray(line) ? line : [line]);
export const holds = ([first, last]: readonly [number, number], line: number): boolean => first <= line && line <= last;
const lineText = (block: Block): string => textsOf(block).join('\t');

function rewrite(block: Block, expected: string, replacement: string): Block[] {
  const text = lineText(block).replace(expected, () => replacement);
  return readText(text).map((part, index) => ({
    ...part,
    ...(isText(part) && isText(block) && { type: block.type, indent: block.indent }),
    ...(part.type === 'row' &&
      block.type === 'row' &&
      part.cells.length === block.cells.length && { spans: block.spans }),
    lines: block.lines,
    onLine: block.onLine,
    afterGap: index === 0 && block.afterGap,
  })) as Block[];
}

/** Mends faults of the source before anything is extracted. A correction that no longer fits is an error. */
export function applyCorrections(blocks: readonly Block[], corrections: readonly Correction[], name: string): Block[] {
  const corrected = [...blocks];
  for (const correction of corrections) {
    for (const line of linesOf(correction)) {
      const { expect, replace } = correction;
      const index = corrected.findIndex((block) => holds(block.lines, line) && lineText(block).includes(expect));
      const block = corrected[index];
      const count = block ? lineText(block).split(expect).length - 1 : 0;
      if (!block || count !== 1) {
        const found = count === 0 ? 'is not there' : `is there ${count} times`;
        const message = `${name}, line ${line}: a correction expects ${JSON.stringify(expect)}, which ${found}.`;
        throw new QrtError('stale-correction', message);
      }
      if (replace !== undefined) corrected.splice(index, 1, ...rewrite(block, expect, replace));
    }
  }
  return corrected;
}

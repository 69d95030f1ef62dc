import type { Block } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import type { ExtractContext } from '../context.js';
import { readLines, wordsOf } from './lines.js';
import { splitVariants } from './variants.js';

/** The variants of an annex of grids, each followed by its row, column and Z codes in printed order. */
export function extractGrids(blocks: readonly Block[], context: ExtractContext, _evidence: readonly Draft[]): Draft[] {
  const { annex, scope, language, ledger } = context;
  return splitVariants(readLines(blocks, language)).variants.flatMap(({ code: template, title, heading, body }) => {
    const common = { scope, template, markdown: '' };
    const axes = new Map<string, Draft>();
    for (const line of body) {
      for (const { code } of line.cells) {
        const [block] = line.blocks;
        if (!code || !block) continue;
        ledger.use(block);
        if (axes.get(code)?.label) continue;
        const axis = code.startsWith('R') ? 'row' : code.startsWith('C') ? 'column' : 'z';
        const label = axis === 'column' ? '' : (wordsOf(line).at(-1) ?? '');
        const source = { lines: block.lines, annex, section: template };
        axes.set(code, { kind: 'axis', ...common, codes: [code], label, source, axis, table: 1 });
      }
    }
    const headingBlocks = heading.flatMap((line) => line.blocks);
    ledger.use(...headingBlocks);
    const source = { lines: headingBlocks[0]?.lines ?? [1, 1], annex, section: template };
    return [{ kind: 'template', ...common, codes: [], label: title, source, grid: 'printed' }, ...axes.values()];
  });
}

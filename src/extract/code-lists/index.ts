import { type Block, isText, type RowBlock } from '../../model/block.js';
import type { DraftOf } from '../../model/entry.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { plain } from '../markup/plain.js';
import { richText } from '../markup/rich-text.js';
import { readOverview } from './overview.js';
import { type DefinitionRow, joinDefinitionRows } from './rows.js';

type Item = DraftOf<'list-item'>;

type Definition = DefinitionRow & Pick<Item, 'list'> & { context: ExtractContext; fromOverview?: true };

interface Annex {
  blocks: readonly Block[];
  context: ExtractContext;
}

/** The list whose title a block is. */
export function codeListOf(block: Block | undefined, { articles: { codeLists } }: Language): Item['list'] | undefined {
  if (!isText(block) || block.text.length > 120 || /^- |[.:;]$/.test(block.text)) return undefined;
  return (['asset-category', 'cic'] as const).find((list) => matchesAny(codeLists[list], plain(block.text)));
}

function readDefinitions({ blocks, context }: Annex): Definition[] {
  const { language, ledger } = context;
  const rows = new Map<Item['list'], RowBlock[]>();
  const overview: RowBlock[] = [];
  let list: Item['list'] | undefined;
  for (const block of blocks) {
    const titled = codeListOf(block, language);
    if (titled) ledger.furniture(block, 'list-title');
    list = titled ?? list;
    if (block.type !== 'row' || !list) continue;
    if (block.cells.length > 3) overview.push(block);
    else if (plain(block.cells[0] ?? '').length > 2 && !block.cells[1]) ledger.furniture(block, 'repeated-header');
    else if (!rows.get(list)?.push(block)) rows.set(list, [block]);
  }
  const definitions = [...rows].flatMap(([list, own]) =>
    joinDefinitionRows(own, language).map((row) => ({ list, context, ...row })),
  );
  for (const block of overview) ledger.furniture(block, 'overview-of-definitions');
  const cells = readOverview(overview).map(
    (cell): Definition => ({ list: 'cic', text: '', context, fromOverview: true, ...cell }),
  );
  return [...definitions, ...cells];
}

/** The asset categories and the CIC codes of all annexes, each subcategory under its category. */
export function extractCodeLists(annexes: readonly Annex[]): Item[] {
  const read = annexes.flatMap(readDefinitions);
  // The overview repeats the names of the definitions, but may have a code that they lack.
  const defined = new Set(read.filter((item) => item.list === 'cic' && !item.fromOverview).map(({ number }) => number));
  const definitions = read.filter(({ fromOverview, number }) => !fromOverview || !defined.has(number));
  const labels = new Map(definitions.map(({ list, number, label }) => [`${list} ${number}`, label]));
  return definitions.map(({ list, number, label, text, blocks, context }) => {
    const category = /^.\d$/.test(number) ? labels.get(`${list} ${number[0]}`) : undefined;
    context.ledger.use(...blocks);
    return {
      kind: 'list-item',
      scope: null,
      template: null,
      codes: [],
      label: label,
      markdown: richText(text, context.language).markdown,
      ...(category && { parents: [category] }),
      source: sourceOf(blocks, context),
      list,
      number,
    };
  });
}

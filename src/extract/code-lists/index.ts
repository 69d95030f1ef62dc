import { type Block, isText, type RowBlock } from '../../model/block.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import type { Division, ExtractContext } from '../context.js';
import { plain } from '../markup/plain.js';
import { readOverview } from './overview.js';
import type { ListItem } from './rows.js';
import { type DefinitionRow, joinDefinitionRows, listItemOf } from './rows.js';

/** The list whose title a block is. */
export function codeListOf(
  block: Block | undefined,
  { articles: { codeLists } }: Language,
): ListItem['list'] | undefined {
  if (!isText(block) || block.text.length > 120 || /^- |[.:;]$/.test(block.text)) return undefined;
  return (['asset-category', 'cic'] as const).find((list) => matchesAny(codeLists[list], plain(block.text)));
}

type Definition = DefinitionRow & { list: ListItem['list']; context: ExtractContext; fromOverview?: true };

function readDefinitions({ blocks, context }: Division): Definition[] {
  const { language, ledger } = context;
  const rows = new Map<ListItem['list'], RowBlock[]>();
  const overview: RowBlock[] = [];
  let list: ListItem['list'] | undefined;
  for (const block of blocks) {
    const titled = codeListOf(block, language);
    if (titled) ledger.furniture([block], 'list-title');
    list = titled ?? list;
    if (block.type !== 'row' || !list) continue;
    if (block.cells.length > 3) overview.push(block);
    else if (plain(block.cells[0] ?? '').length > 2 && !block.cells[1]) ledger.furniture([block], 'repeated-header');
    else if (!rows.get(list)?.push(block)) rows.set(list, [block]);
  }
  ledger.furniture(overview, 'overview-of-definitions');
  return [
    ...[...rows].flatMap(([list, own]) => joinDefinitionRows(own, language).map((row) => ({ ...row, list, context }))),
    ...readOverview(overview).map((row): Definition => ({ ...row, list: 'cic', context, fromOverview: true })),
  ];
}

/** The asset categories and the CIC codes of all annexes, each subcategory under its category. */
export function extractCodeLists(annexes: readonly Division[]): ListItem[] {
  const read = annexes.flatMap(readDefinitions);
  // The overview repeats the names of the definitions, but may have a code that they lack.
  const defined = new Set(read.filter((item) => item.list === 'cic' && !item.fromOverview).map(({ number }) => number));
  const definitions = read.filter(({ fromOverview, number }) => !fromOverview || !defined.has(number));
  const labels = new Map(definitions.map(({ list, number, label }) => [`${list} ${number}`, label]));
  return definitions.map(({ list, context, fromOverview: _, ...row }) => {
    const category = /^.\d$/.test(row.number) ? labels.get(`${list} ${row.number[0]}`) : undefined;
    return listItemOf({ ...row, ...(category && { parents: [category] }) }, list, context);
  });
}

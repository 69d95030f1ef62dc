import type { RowBlock } from '../../model/block.js';
import type { DraftOf } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import type { ExtractContext } from '../context.js';
import { blankFrom } from '../context.js';
import { plain } from '../markup/plain.js';
import { richText } from '../markup/rich-text.js';
import { joinAcrossPages } from '../markup/sentences.js';

export type ListItem = DraftOf<'list-item'>;

export interface DefinitionRow {
  number: string;
  label: string;
  parents?: string[];
  /** Marked text. */
  text: string;
  blocks: RowBlock[];
}

/** Rows of code, name and definition, with what a page break cut off joined on. A row without a name is a header. */
export function joinDefinitionRows(rows: readonly RowBlock[], language: Language): DefinitionRow[] {
  const joined: DefinitionRow[] = [];
  for (const row of rows) {
    const [number = '', label = '', text = ''] = row.cells;
    const last = joined.at(-1);
    if (number && label) joined.push({ number: plain(number), label: plain(label), text, blocks: [row] });
    else if (!number && last) {
      last.label = `${last.label} ${plain(label)}`.trim();
      last.text = joinAcrossPages(last.text, text, language);
      last.blocks.push(row);
    }
  }
  return joined;
}

export function listItemOf(row: DefinitionRow, list: ListItem['list'], context: ExtractContext): ListItem {
  const { number, text, blocks, ...names } = row;
  const { markdown } = richText(text, context.language);
  return { ...blankFrom(blocks, context), kind: 'list-item', ...names, markdown, list, number };
}

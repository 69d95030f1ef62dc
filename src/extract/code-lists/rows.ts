import type { RowBlock } from '../../model/block.js';
import type { Language } from '../../model/language.js';
import { plain } from '../markup/plain.js';
import { joinAcrossPages } from '../markup/sentences.js';

export interface DefinitionRow {
  number: string;
  label: string;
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

import { type Block, isText } from '../model/block.js';
import type { DraftOf } from '../model/entry.js';
import { type ExtractContext, sourceOf } from './context.js';
import { richText } from './markup/rich-text.js';

const FOOTNOTE = /^(?:- )?[(⁽](?:<sup>(\d+)<\/sup>|([⁰¹²³⁴-⁹]+))[)⁾] *(\S.*)/;

export const isFootnote = (block: Block): boolean => isText(block) && FOOTNOTE.test(block.text);

export function extractFootnote(block: Block, context: ExtractContext): DraftOf<'footnote'> | undefined {
  const match = isText(block) ? FOOTNOTE.exec(block.text) : null;
  if (!match) return undefined;
  context.ledger.use(block);
  return {
    kind: 'footnote',
    scope: context.scope,
    template: context.section ?? null,
    codes: [],
    label: (match[1] ?? match[2] ?? '').normalize('NFKC'),
    markdown: richText(match[3] ?? '', context.language).markdown,
    source: sourceOf([block], context),
  };
}

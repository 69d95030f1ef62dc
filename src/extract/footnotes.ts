import { type Block, isText } from '../model/block.js';
import type { Draft, DraftOf } from '../model/entry.js';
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

const calls = ({ kind, label, markdown }: Draft, mark: string): boolean =>
  kind !== 'footnote' &&
  `${label} ${markdown}`.match(/[(⁽][⁰¹²³⁴-⁹]+[)⁾]/g)?.some((call) => call.normalize('NFKC') === `(${mark})`) === true;

/** A footnote may stand sections later, at the foot of a page or an annex. It belongs to the last one that calls it. */
export function placeFootnotes(drafts: readonly Draft[]): Draft[] {
  return drafts.map((draft, index) => {
    const caller = draft.kind === 'footnote' && drafts.findLast((other, at) => at < index && calls(other, draft.label));
    if (!caller || caller.template === draft.template) return draft;
    const { section: _printedIn, ...source } = draft.source;
    return {
      ...draft,
      template: caller.template,
      source: { ...source, ...(caller.template && { section: caller.template }) },
    };
  });
}

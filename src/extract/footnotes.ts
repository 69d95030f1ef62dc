import { type Block, isText } from '../model/block.js';
import type { Draft } from '../model/entry.js';
import { blankFrom, type ExtractContext } from './context.js';
import { richText } from './markup/rich-text.js';

const FOOTNOTE = /^(?:- )?[(⁽](?:<sup>(\d+)<\/sup>|([⁰¹²³⁴-⁹]+))[)⁾] *(\S.*)/;

export const isFootnote = (block: Block): boolean => isText(block) && FOOTNOTE.test(block.text);

/** The footnotes among some blocks. */
export const extractFootnotes = (blocks: readonly Block[], context: ExtractContext): Draft[] =>
  blocks.flatMap((block) => {
    const [, tagged, raised = '', text] = (isText(block) && FOOTNOTE.exec(block.text)) || [];
    if (!text) return [];
    const [label, { markdown }] = [(tagged ?? raised).normalize('NFKC'), richText(text, context.language)];
    return { ...blankFrom([block], context), kind: 'footnote', label, markdown };
  });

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

import type { Act } from '../../model/act.js';
import type { Draft, DraftOf, Flag } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { toPlainText } from '../../model/markdown.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { richText } from '../markup/rich-text.js';
import type { Evidence } from './change.js';
import { type Change, classify } from './change.js';
import type { Within } from './place.js';
import { amendedPartOf } from './place.js';
import { numberOf, type Point } from './points.js';
import { readQuotedTable, rowsToMarkdown, variantOfGrid } from './quoted-tables.js';
import { quotedIn } from './quotes.js';
import type { Verb } from './sentence.js';
import { subjectOf } from './subject.js';
import { misprintedCodes, namedTargets, type Target } from './targets.js';
import { titleInSentence } from './titles.js';
import { readProse, unquoteBlocks } from './wording.js';

export type Amendment = DraftOf<'amendment'>;

export interface PointContext extends ExtractContext {
  act: Act;
  /** The heading above the points, where they are in no annex. */
  heading?: string;
  /** All points of the annex, in printed order. */
  points: readonly Point[];
  /** The entries of the whole grids that those points quote. */
  grids: readonly Draft[];
}

function quotedRows(point: Point, named: readonly Target[], within: Within, context: PointContext): Draft[] {
  const blocks = unquoteBlocks(point.wording);
  if (within === 'guidelines') return [];
  const variant = variantOfGrid(blocks);
  if (variant && within === 'grid') return context.grids.filter(({ template }) => template === variant);
  return named.flatMap(({ template }) => readQuotedTable(blocks, template, within, context));
}

function wordingOf(
  { point, rows }: Evidence,
  change: Change,
  language: Language,
): Pick<Amendment, 'markdown' | 'options' | 'oldWording'> {
  const [first] = rows;
  if (first) {
    const own = rows.filter(({ template }) => template === first.template);
    const markdown = change.part === 'instruction' ? first.markdown : rowsToMarkdown(own);
    return { markdown, ...(own.length === 1 && first.options && { options: first.options }) };
  }
  if (point.wording.length === 0 && matchesAny(language.amendments.substitution, point.sentence)) {
    const [oldWording, ...forms] = quotedIn(point.sentence);
    return { markdown: richText(forms.join(' / '), language).markdown, oldWording };
  }
  const { markdown, options } = readProse(point.wording, language);
  if (change.action === 'delete') return { markdown: '', ...(markdown && { oldWording: toPlainText(markdown) }) };
  return { markdown, ...(options.length > 0 && { options }) };
}

function doubtsOf(point: Point, { action, part, extent, markdown, targets }: Amendment): Flag[] {
  const deletesRows = action === 'delete' && (part === 'row' || part === 'layout');
  const bare = targets.filter(({ codes }) => codes.length === 0);
  const isPartly = bare.length < targets.length;
  const isUnclear = deletesRows && bare.length > 0 && (isPartly || extent === 'fragment');
  const where = isPartly ? ` in ${bare.map(({ template }) => template).join(', ')}` : '';
  const isEmpty = !markdown && action !== 'delete' && action !== 'renumber';
  return [
    point.inferred && flagOf('number-inferred', 'The letter of this point is lost; it follows from the next.'),
    isUnclear && flagOf('target-unclear', `The sentence does not say which row or column is deleted${where}.`),
    isEmpty && flagOf('wording-missing', 'The new wording is not in the text at hand.'),
  ].flatMap((flag) => flag || []);
}

/** One point as a structured change, with the entries of the rows that it quotes. */
export function readAmendment(point: Point, verb: Verb, context: PointContext): { point: Amendment; rows: Draft[] } {
  const { act, language, heading, points } = context;
  const words = language.amendments;
  const named = namedTargets(point, language);
  const { within, annexes, scopes } = amendedPartOf(point, named, act, words);
  const scope = scopes.length === 1 ? (scopes[0] ?? null) : null;
  const rows = quotedRows(point, named, within, { ...context, scope });
  const sentence = point.sentence.replace(titleInSentence(point.sentence, words)?.title ?? '', '');
  const side = (['after', 'before'] as const).find((name) => matchesAny(words[name], sentence));
  const isAnchored = side !== undefined && verb !== 'replace';
  const evidence = { point, verb, sentence, within, named, rows, isAnchored };
  const change = classify(evidence, words);
  const { anchor, ...subject } = subjectOf(change, evidence, points, language);
  const parents = [heading ?? '', ...point.parents.map((parent) => parent.sentence)].filter(Boolean);
  const parentLines = point.parents.flatMap(({ head }) => head.map(({ lines }) => lines[0]));
  const misprinted = misprintedCodes(point.sentence).join(', ');
  const blocks = [...point.head, ...point.wording.filter(({ type }) => type !== 'rule')];
  const amendment: Amendment = {
    kind: 'amendment',
    scope,
    template: subject.targets[0]?.template ?? null,
    codes: subject.targets[0]?.codes ?? [],
    label: point.sentence,
    ...wordingOf(evidence, change, language),
    ...(parents.length > 0 && { parents }),
    source: { ...sourceOf(blocks, context), ...(numberOf(point) && { point: numberOf(point) }) },
    ...(misprinted && { printed: { codes: misprinted } }),
    ...change,
    within,
    ...subject,
    ...(scopes.length > 1 && { scopes }),
    ...(annexes.length > 0 && { amendedAnnexes: annexes }),
    ...(isAnchored && anchor && { [side]: anchor }),
    ...(parentLines.length > 0 && { parentLines }),
  };
  const flags = doubtsOf(point, amendment);
  return { point: flags.length > 0 ? { ...amendment, flags } : amendment, rows };
}

import type { Act } from '../../model/act.js';
import { type Block, isText } from '../../model/block.js';
import type { Draft } from '../../model/entry.js';
import { splitAnnexes } from '../annexes.js';
import type { Division } from '../context.js';
import { blankAt, blankFrom, type ExtractContext, sourceOf } from '../context.js';
import { extractGrids } from '../grids/index.js';
import { titledRemarks } from '../instructions/table.js';
import { plain } from '../markup/plain.js';
import { type Amendment, type PointContext, readAmendment } from './amendment.js';
import { reportLosses } from './losses.js';
import { joinHalves, newEntries, scopesOf } from './new-entries.js';
import { annexesIn } from './place.js';
import { type Point, splitPoints } from './points.js';
import { variantOfGrid } from './quoted-tables.js';
import { type Title, titleInLabel, titleInSentence } from './titles.js';
import { unquoteBlocks } from './wording.js';

/** The words before the first point: a heading in capitals right above it, and a title with opening remarks. */
function readPreamble(blocks: readonly Block[], context: ExtractContext): { heading?: string; remarks: Draft[] } {
  const texts = blocks.filter(isText);
  const last = texts.at(-1);
  const heading = last && /^\p{Lu}[\p{Lu} ]{3,60}$/u.test(plain(last.text)) ? texts.pop() : undefined;
  if (heading) context.ledger.use([heading]);
  return { heading: heading && plain(heading.text), remarks: titledRemarks(texts, context) };
}

/** The grids of an annex are read together, because each is evidence for what page breaks took from the others. */
function wholeGrids(points: readonly Point[], context: ExtractContext): Draft[] {
  const blocks = points.map(({ wording }) => unquoteBlocks(wording)).filter(variantOfGrid);
  return blocks.length > 0 ? extractGrids(blocks.flat(), context, []) : [];
}

function titlesOf(point: Point, amendment: Amendment, entries: readonly Draft[], context: ExtractContext): Draft[] {
  const stated = [...point.parents, point].map(({ sentence, head }) => ({
    found: titleInSentence(sentence, context.language.amendments),
    source: sourceOf(head.slice(0, 1), context),
  }));
  const listed = entries.map(({ label, source }) => ({ found: titleInLabel(label), source: structuredClone(source) }));
  const entriesOf = ({ template, title: label }: Title, source: Draft['source']): Draft[] =>
    scopesOf(amendment).map((scope) => ({ ...blankAt(source, scope), kind: 'template', template, label }));
  return [...stated, ...listed].flatMap(({ found, source }) => (found ? entriesOf(found, source) : []));
}

function extractPart({ blocks, context: base }: Division, act: Act): Draft[] {
  const { preamble, points } = splitPoints(blocks, base.language.amendments);
  if (points.length === 0) return [];
  const { heading, remarks } = readPreamble(preamble, base);
  const context: PointContext = { ...base, act, heading, points, grids: wholeGrids(points, base) };
  reportLosses(points, base);
  const drafts = points.flatMap((point) => {
    if (!point.verb) return [];
    const { point: amendment, rows } = readAmendment(point, point.verb, context);
    const entries = newEntries(amendment, rows, blankFrom([...point.head, ...point.wording], context));
    base.ledger.use(point.parents.flatMap(({ head }) => head));
    return [amendment, ...entries, ...titlesOf(point, amendment, entries, context)];
  });
  return [...remarks, ...drafts];
}

/** Points often repeat a template's title. The first stands. */
function withoutRepeatedTitles(drafts: readonly Draft[]): Draft[] {
  const seen = new Set<string>();
  return drafts.filter((draft) => {
    if (draft.kind !== 'template' || draft.grid) return true;
    const key = `${draft.scope} ${draft.template}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** Points on an annex that stand between the signature and Annex II are an Annex I that has lost its heading. */
function restoreFirstAnnex([front, next]: readonly Division[]): void {
  const first = front?.blocks[0];
  if (!front || next?.context.annex !== 'II' || !isText(first)) return;
  if (annexesIn(first.text, front.context.language.amendments).length > 0)
    front.context = { ...front.context, annex: 'I' };
}

/** Every point of an amending act, each followed by the whole labels, rows, instructions and titles that it states. */
export function extractAmendments(blocks: readonly Block[], act: Act, { language, ledger }: ExtractContext): Draft[] {
  const parts = splitAnnexes(blocks, { language, ledger, scope: act.scope ?? null });
  restoreFirstAnnex(parts);
  return joinHalves(withoutRepeatedTitles(parts.flatMap((part) => extractPart(part, act))));
}

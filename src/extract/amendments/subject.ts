import { isText } from '../../model/block.js';
import { axisOf } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import type { Language } from '../../model/language.js';
import type { Change, Evidence } from './change.js';
import { firstMatch } from './place.js';
import type { Point } from './points.js';
import { namedCells, type Target } from './targets.js';
import { unquoteBlocks } from './wording.js';

type Subject = Pick<DraftOf<'amendment'>, 'targets' | 'provisions' | 'items' | 'renumbered'> & { anchor?: string };

/** The guideline provisions that a point changes; for an insertion, the new ones and the one that they follow. */
function provisionsOf(point: Point, points: readonly Point[], words: AmendmentWords): Omit<Subject, 'targets'> {
  const numberIn = ({ sentence }: Point): string | undefined => firstMatch(words.paragraph, sentence)?.[1];
  // "After point w" alone is in the paragraph that the points before it named.
  const naming = [...points.slice(0, points.indexOf(point)), ...point.parents, point].findLast(numberIn);
  const paragraph = (naming && numberIn(naming)) ?? '';
  const letters = firstMatch(words.letter, point.sentence)?.slice(1).filter(Boolean) ?? [];
  const named = paragraph + letters.map((letter) => `(${letter})`).join('');
  if (point.verb !== 'insert') return { provisions: [named] };
  // Points inserted after w are lettered wa, wb and so on.
  const inserted = unquoteBlocks(point.wording)
    .flatMap((block) => (isText(block) && /^(?:- )?\(?([a-z]{2,5})\) /.exec(block.text)?.[1]) || [])
    .filter((letter) => letter.slice(0, -1) === letters[0])
    .map((letter) => `${paragraph}(${letter})`);
  return { provisions: inserted.length > 0 ? inserted : [paragraph], anchor: named };
}

function renumberingOf(cells: readonly string[]): { from: string; to: string }[] {
  return cells.flatMap((to, index) => (index % 2 === 1 ? [{ from: cells[index - 1] ?? '', to }] : []));
}

/** The numbers of asset categories or CIC codes in a sentence: "the row of code 48". */
function namedItems(sentence: string, language: Language): string[] {
  const word = firstMatch(language.amendments.listItem, sentence);
  const rest = word ? sentence.slice(word.index + word[0].length) : '';
  return rest.match(/(?<![\p{L}\d])[0-9A-Z]{1,2}(?![\p{L}\d])/gu) ?? [];
}

/** What a point changes, and the anchor, which it does not change. `points` are all those of its annex. */
export function subjectOf(
  { action, part }: Change,
  evidence: Evidence,
  points: readonly Point[],
  language: Language,
): Subject {
  const { point, named, rows, within, isAnchored } = evidence;
  const withCodes = (codes: readonly string[]): Target[] =>
    named.map(({ template }) => ({ template, codes: [...new Set(codes)] }));
  if (within === 'guidelines') return { targets: named, ...provisionsOf(point, points, language.amendments) };
  if (within === 'code-list') {
    const inSentence = namedItems(point.sentence, language);
    const quoted = rows.flatMap((row) => (row.kind === 'list-item' ? [row.number] : []));
    return { targets: named, items: quoted.length > 0 ? quoted : inSentence, anchor: inSentence[0] };
  }
  const cells = namedCells(point.sentence, language);
  if (action === 'renumber') {
    const renumbered = renumberingOf(cells);
    return { targets: withCodes(renumbered.map(({ from }) => from)), renumbered };
  }
  if (rows.some(({ kind }) => kind === 'template')) return { targets: withCodes([]) };
  const quoted = rows.flatMap(({ codes }) => codes);
  // A quoted row of a grid comes with the heads of its columns, which stay as they are.
  const keepsNamed = action === 'replace' && part === 'layout' && cells.length > 0;
  const isAnchorOnly = isAnchored && (part === 'row' || part === 'layout');
  if (keepsNamed || (quoted.length === 0 && !isAnchorOnly)) return { targets: named };
  const others = cells.filter((cell) => !quoted.includes(cell));
  // Where the anchor is a range, the new rows follow its end.
  const anchor = named[0]?.range ? others.at(-1) : others[0];
  const isNew = (code: string): boolean => part !== 'layout' || !anchor || axisOf(code) === axisOf(anchor);
  return { targets: withCodes(quoted.filter(isNew)), anchor };
}

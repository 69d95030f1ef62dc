import { axisOf } from '../../model/codes.js';
import type { Draft, DraftOf } from '../../model/entry.js';
import type { Language } from '../../model/language.js';
import type { Change } from './change.js';
import { type AmendedPart, firstMatch } from './place.js';
import type { Point } from './points.js';
import { provisionsOf } from './provisions.js';
import { namedCells, type Target } from './targets.js';

type Subject = Pick<DraftOf<'amendment'>, 'targets' | 'provisions' | 'items' | 'renumbered'> & { anchor?: string };

interface Facts {
  /** What the sentence and its parents name, the anchor included. */
  named: Target[];
  /** The entries of the rows that the point quotes. */
  rows: readonly Draft[];
  within: AmendedPart['within'];
  isAnchored: boolean;
  /** All points of the annex, in printed order. */
  points: readonly Point[];
}

function renumberingOf(cells: readonly string[]): { from: string; to: string }[] {
  return cells.flatMap((to, index) => (index % 2 === 1 ? [{ from: cells[index - 1] ?? '', to }] : []));
}

/** The numbers of asset categories or CIC codes in a sentence: "the row of code 48". */
function namedItems(sentence: string, language: Language): string[] {
  const word = firstMatch(language.amendments.listItem, sentence);
  return (
    (word && sentence.slice(word.index + word[0].length).match(/(?<![\p{L}\d])[0-9A-Z]{1,2}(?![\p{L}\d])/gu)) || []
  );
}

/** What a point changes, and the anchor, which it does not change. */
export function subjectOf(point: Point, { action, part }: Change, facts: Facts, language: Language): Subject {
  const { named, rows, within, isAnchored, points } = facts;
  const withCodes = (codes: readonly string[]): Target[] =>
    named.map(({ template }) => ({ template, codes: [...new Set(codes)] }));
  if (within === 'guidelines') {
    return { targets: named, ...provisionsOf(point, points.slice(0, points.indexOf(point)), language.amendments) };
  }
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

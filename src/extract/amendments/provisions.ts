import { isText } from '../../model/block.js';
import type { AmendmentWords } from '../../model/language/amendments.js';
import { firstMatch } from './place.js';
import type { Point } from './points.js';
import { unquoteBlocks } from './wording.js';

/** The paragraph that a point names. "After point w" alone is in the paragraph that the points before it named. */
function paragraphOf(point: Point, earlier: readonly Point[], words: AmendmentWords): string {
  const numberIn = ({ sentence }: Point): string | undefined => firstMatch(words.paragraph, sentence)?.[1];
  const naming = [...earlier, ...point.parents, point].findLast(numberIn);
  return (naming && numberIn(naming)) ?? '';
}

/** The guideline provisions that a point changes; for an insertion, the new ones and the one that they follow. */
export function provisionsOf(
  point: Point,
  earlier: readonly Point[],
  words: AmendmentWords,
): { provisions: string[]; anchor?: string } {
  const paragraph = paragraphOf(point, earlier, words);
  const letters = firstMatch(words.letter, point.sentence)?.slice(1).filter(Boolean) ?? [];
  const named = paragraph + letters.map((letter) => `(${letter})`).join('');
  if (point.verb !== 'insert') return { provisions: [named] };
  // Points inserted after w are lettered wa, wb and so on.
  const inserted = unquoteBlocks(point.wording)
    .flatMap((block) => (isText(block) && /^(?:- )?\(?([a-z]{2,5})\) /.exec(block.text)?.[1]) || [])
    .filter((letter) => letter.slice(0, -1) === letters[0]);
  return {
    provisions: inserted.length > 0 ? inserted.map((letter) => `${paragraph}(${letter})`) : [paragraph],
    anchor: named,
  };
}

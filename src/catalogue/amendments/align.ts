import { languageName } from '../../util/english.js';
import { type Disagreement, disagreementsOf } from './disagreements.js';
import { pairPoints, targetNames } from './pairing.js';
import type { Point } from './reach.js';

export interface AlignedPoint {
  /** One of the two is missing where only the other language has the point. */
  left?: Point;
  right?: Point;
  /** Both languages have the point, with the same action and targets. */
  agreed: boolean;
  disagreements: Disagreement[];
}

function alone(point: Point, side: 'left' | 'right'): AlignedPoint {
  const detail = `Only the ${languageName(point.lang)} has this point.`;
  const missing: Disagreement = { type: 'missing-point', left: [], right: [], [side]: targetNames(point), detail };
  return { [side]: point, agreed: false, disagreements: [missing] };
}

/** The points of one amending act in two languages, side by side in printed order, with what they disagree on. */
export function alignPoints(leftPoints: readonly Point[], rightPoints: readonly Point[]): AlignedPoint[] {
  return pairPoints(leftPoints, rightPoints).map(([left, right]) => {
    if (!left || !right) return left ? alone(left, 'left') : alone(right, 'right');
    const disagreements = disagreementsOf(left, right);
    const agreed = !disagreements.some(({ type }) => type === 'action' || type === 'targets');
    return { left, right, agreed, disagreements };
  });
}

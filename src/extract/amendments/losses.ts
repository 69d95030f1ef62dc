import { groupBy } from '../../util/group-by.js';
import { type ExtractContext, sourceOf } from '../context.js';
import { isNext, skips } from './numbering.js';
import { numberOf, type Point } from './points.js';

/** Reports each point that gives no entry, and each gap in the numbering, where one may be lost. */
export function reportLosses(points: readonly Point[], context: ExtractContext): void {
  const childrenOf = groupBy(points, ({ parents }) => parents.at(-1));
  const report = (point: Point, fault: string): void => {
    const blocks = [...point.head, ...point.wording];
    const name = numberOf(point) ? `Point ${numberOf(point)}` : 'This point';
    const shown = blocks.length > 0 ? blocks : (childrenOf.get(point)?.[0]?.head ?? []);
    context.ledger.report(sourceOf(shown, context).lines, `${name} ${fault}.`);
  };
  for (const point of points) {
    if (point.unread) report(point, 'has no amending formula that is known');
    else if (!point.verb && !childrenOf.has(point)) report(point, 'announces changes, but none follows');
  }
  /** The last point at each depth, whatever its parent: a list may run on under the next number. */
  const lastAt: Point[] = [];
  for (const point of points) {
    const { marker, parents } = point;
    const last = lastAt[parents.length];
    const sibling = last?.parents.at(-1) === parents.at(-1) ? last : undefined;
    lastAt[parents.length] = point;
    // After a point without a number there is no telling.
    if (!marker || (sibling && !sibling.marker) || isNext(last?.marker, marker)) continue;
    if (skips(sibling?.marker, marker)) {
      report(point, `${sibling ? `follows ${numberOf(sibling)}` : 'comes first'}, so a point may be lost`);
    }
  }
}

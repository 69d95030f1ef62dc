import { groupBy } from '../../util/group-by.js';
import type { CatalogueRecord } from '../types.js';
import { alignPoints } from './align.js';
import type { Disagreement } from './disagreements.js';

/**
 * Slots for amending points, by id. Their letters drift between languages, so each language of an act is aligned with
 * the first by what its points change, and a point takes the id of its partner there for a slot.
 */
export function pointSlots(records: readonly CatalogueRecord[]) {
  const slots = new Map<string, { slot: string; disagreements: Disagreement[] }>();
  const points = records.filter((record) => record.kind === 'amendment');
  for (const ofAct of groupBy(points, ({ act }) => act).values()) {
    const [first = [], ...others] = groupBy(ofAct, ({ lang }) => lang).values();
    for (const { left, right, agreed, disagreements } of others.flatMap((other) => alignPoints(first, other))) {
      if (!left || !right || !agreed) continue;
      slots.set(left.id, { slot: left.id, disagreements: [] });
      slots.set(right.id, { slot: left.id, disagreements });
    }
  }
  return slots;
}

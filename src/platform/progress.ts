// Long work says how far it is. The command line shows that in a terminal; in a library nobody listens.
import { channel } from 'node:diagnostics_channel';

/** Carries a line of text, or an empty one when the work is over. */
export const progress = channel('qrt-atlas:progress');

/** Names a step, with the share of it that is done. Without a step, the work is over. */
export const report = (step = '', share?: number): void =>
  progress.publish(step && (share === undefined ? `${step} …` : `${step}: ${Math.floor(100 * share)}%`));

export function during<Result>(step: string, work: () => Result): Result {
  try {
    report(step);
    return work();
  } finally {
    report();
  }
}

/** `items.map`, as a step. */
export const mapAsStep = <Item, Result>(step: string, items: readonly Item[], work: (item: Item) => Result): Result[] =>
  during(step, () =>
    items.map((item, at) => {
      report(step, at / items.length);
      return work(item);
    }),
  );

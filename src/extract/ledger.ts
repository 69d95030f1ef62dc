import type { Block } from '../model/block.js';
import type { Balance, Unplaced } from '../model/edition.js';

/** Blocks are known by place, so that the copies which corrections and extractors make stand for the original. */
const keyOf = ({ lines, onLine = 0 }: Block): string => `${lines[0]}:${onLine}`;

const byFirstLine = (a: Unplaced, b: Unplaced): number => a.lines[0] - b.lines[0];

/** Records what became of each block, so that no line of a source vanishes unnoticed. */
export class Ledger {
  readonly #used = new Set<string>();
  readonly #furniture = new Map<string, string>();
  readonly #reports: Unplaced[] = [];

  /** The blocks are part of an entry. */
  use(blocks: readonly Block[]): void {
    for (const block of blocks) this.#used.add(keyOf(block));
  }

  /** The blocks carry no content. Kinds are kebab-case: `repeated-header`, `rule-line`. */
  furniture(blocks: readonly Block[], kind: string): void {
    for (const block of blocks) this.#furniture.set(keyOf(block), kind);
  }

  /** Something could not be settled. The lines stay unaccounted for unless they are also used. */
  report(lines: readonly [number, number], reason: string): void {
    this.#reports.push({ lines: [lines[0], lines[1]], reason });
  }

  balance(blocks: readonly Block[]): Balance {
    const balance: Balance = { lines: 0, inEntries: 0, furniture: {}, unaccounted: 0, reports: [] };
    const reports = this.#reports.toSorted(byFirstLine);
    const unexplained: Unplaced[] = [];
    let run: Unplaced | undefined;
    let nextReport = 0;
    let explainedUpTo = 0;
    for (const block of blocks) {
      const [first, last] = block.lines;
      const count = last - first + 1;
      const kind = block.type === 'rule' ? 'rule-line' : this.#furniture.get(keyOf(block));
      const isUsed = block.type !== 'rule' && this.#used.has(keyOf(block));
      for (; (reports[nextReport]?.lines[0] ?? Infinity) <= first; nextReport += 1) {
        explainedUpTo = Math.max(explainedUpTo, reports[nextReport]?.lines[1] ?? 0);
      }
      balance.lines += count;
      if (isUsed) balance.inEntries += count;
      else if (kind) balance.furniture[kind] = (balance.furniture[kind] ?? 0) + count;
      else balance.unaccounted += count;

      if (isUsed || kind || last <= explainedUpTo) run = undefined;
      else if (run) run.lines[1] = last;
      else {
        run = { lines: [first, last], reason: 'Not part of any entry.' };
        unexplained.push(run);
      }
    }
    return { ...balance, reports: reports.concat(unexplained).sort(byFirstLine) };
  }
}

import type { Block } from '../model/block.js';
import type { Balance, Unplaced } from '../model/edition.js';

/** Records what became of each block, so that no line of a source vanishes unnoticed. Blocks are known by line. */
export class Ledger {
  readonly #used = new Set<number>();
  readonly #furniture = new Map<number, string>();
  readonly #reports: Unplaced[] = [];

  /** The blocks are part of an entry. */
  use(...blocks: Block[]): void {
    for (const block of blocks) this.#used.add(block.lines[0]);
  }

  /** The block carries no content. Kinds are kebab-case: `repeated-header`, `rule-line`. */
  furniture(block: Block, kind: string): void {
    this.#furniture.set(block.lines[0], kind);
  }

  /** Something could not be settled. The lines stay unaccounted for unless they are also used. */
  report(lines: readonly [number, number], reason: string): void {
    this.#reports.push({ lines: [lines[0], lines[1]], reason });
  }

  balance(blocks: readonly Block[]): Balance {
    const balance: Balance = { lines: 0, inEntries: 0, furniture: {}, unaccounted: 0, reports: [...this.#reports] };
    for (const block of blocks) {
      const [first, last] = block.lines;
      const count = last - first + 1;
      const kind = block.type === 'rule' ? 'rule-line' : this.#furniture.get(first);
      balance.lines += count;
      if (block.type !== 'rule' && this.#used.has(first)) balance.inEntries += count;
      else if (kind) balance.furniture[kind] = (balance.furniture[kind] ?? 0) + count;
      else {
        balance.unaccounted += count;
        const explained = this.#reports.some(({ lines }) => lines[0] <= first && last <= lines[1]);
        if (!explained) balance.reports.push({ lines: [first, last], reason: 'Not part of any entry.' });
      }
    }
    balance.reports.sort((a, b) => a.lines[0] - b.lines[0]);
    return balance;
  }
}

import type { Span } from '../../model/codes.js';
import { axisOf, type CodeSpec, spanHolds, spansHold, spansOf } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
import { specOf } from '../../model/printed-spec.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { Run } from '../../util/runs.js';
import { squash } from '../markup/plain.js';
import { append } from './items.js';
import type { Likeness } from './likeness.js';

/** More wordings than this for one code add work and no knowledge. */
const MAX_WORDINGS = 12;
/** An instruction words its label freely, so it counts for less than another printing of the grid. */
const INSTRUCTION_WEIGHT = 0.9;

export interface Printing {
  variant: string;
  label: string;
  count: number;
}

export const specOfRow = ({ range, codes }: DraftOf<'instruction'>): CodeSpec => specOf(range ?? codes.join('; '));

/** What the instructions and the variants of one template say about its codes. It supplies no wording. */
export class Evidence {
  readonly #printings = new Map<string, Map<string, Printing>>();
  readonly #instructions = new Map<string, DraftOf<'instruction'>[]>();
  readonly #headings = new Set<string>();
  /** For each row, or range of rows, the columns that an instruction pairs it with. */
  readonly #cells: Run<{ row: Span; columns: Span[] }>[];

  constructor(
    instructions: readonly DraftOf<'instruction'>[],
    readonly likeness: Likeness,
  ) {
    const cells = instructions.flatMap(specOfRow).flatMap(({ C, R }) => R.map((row) => ({ row, columns: C })));
    this.#cells = groupsOf(cells, ({ row }) => row.from + row.to);
    for (const instruction of instructions) {
      const spans = spansOf(specOfRow(instruction));
      const rows = spans.filter(({ from }) => axisOf(from) === 'R');
      // The label of a cell is mostly that of its row, and the label of a range is that of none of its codes.
      const named = (rows.length > 0 ? rows : spans).filter(({ from, to }) => from === to);
      for (const code of new Set(named.map(({ from }) => from))) append(this.#instructions, code, instruction);
    }
  }

  learn(variant: string, code: string, label: string): void {
    const printings = this.#printings.get(code) ?? new Map<string, Printing>();
    const known = printings.get(squash(label));
    if (known) known.count++;
    else if (printings.size < MAX_WORDINGS) printings.set(squash(label), { variant, label, count: 1 });
    this.#printings.set(code, printings);
  }

  learnHeading(text: string): void {
    this.#headings.add(squash(text));
  }

  /** Whether some variant plainly prints these words as a heading. */
  isHeading(text: string): boolean {
    return this.#headings.has(squash(text));
  }

  printings(code: string): Printing[] {
    return [...(this.#printings.get(code)?.values() ?? [])];
  }

  /** The codes that some variant prints with a label, in ascending order. */
  labelledCodes(): string[] {
    return [...this.#printings.keys()].sort();
  }

  #instructionsFor(code: string): DraftOf<'instruction'>[] {
    return this.#instructions.get(code)?.slice(0, MAX_WORDINGS) ?? [];
  }

  /** The labels that the instructions give a code, and what follows a dash in them. */
  readonly #partsOf = memo((code) =>
    distinct(this.#instructionsFor(code).flatMap(({ label }) => [label, ...label.split(/ [–—-] /, 6).slice(1)])),
  );

  readonly #columnsOf = memo((row) =>
    this.#cells.flatMap((same) => (spanHolds(same[0].row, row) ? same.flatMap(({ columns }) => columns) : [])),
  );

  #fitTo(text: string, labels: readonly string[]): number {
    const fits = labels.map((label) => (this.likeness.same(text, label) + this.likeness.within(text, label)) / 2);
    return Math.max(0, ...fits);
  }

  /** From 0 to 1: how well words fit the instructions for a code. */
  instructionFit(code: string, text: string): number {
    return INSTRUCTION_WEIGHT * this.#fitTo(text, this.#partsOf(code));
  }

  /** From 0 to 1: how well words fit a code. Undefined where nothing is known about the code. */
  fit(code: string, text: string): number | undefined {
    if (!this.#printings.has(code) && !this.#instructions.has(code)) return undefined;
    const printed = this.printings(code).map(({ label }) => label);
    return Math.max(this.#fitTo(text, printed), this.instructionFit(code, text));
  }

  /** Instructions repeat a heading for each of its rows, so only a label has what sets a row apart from those beside it. */
  distinguisher(code: string, neighbours: readonly string[]): (text: string) => number {
    const labels = (one: string): string[] => this.#instructionsFor(one).map(({ label }) => label);
    return this.likeness.distinguisher(labels(code), neighbours.flatMap(labels));
  }

  /** Whether an instruction for the row names a heading, in its label or above it. */
  names(code: string, heading: string, share: number): boolean {
    const texts = this.#instructionsFor(code).flatMap(({ label, parents = [] }) => [label, ...parents.slice(-1)]);
    return texts.some((text) => this.likeness.within(heading, text) >= share);
  }

  /** Whether the instructions pair a row with one of the columns. Undefined where they pair it with none at all. */
  pairs(row: string, columns: readonly string[]): boolean | undefined {
    const spans = this.#columnsOf(row);
    return spans.length === 0 ? undefined : columns.some((column) => spansHold(spans, column));
  }
}

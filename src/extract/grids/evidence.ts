import { parseCodes } from '../../model/code-grammar.js';
import { axisOf, type CodeSpec, spanHolds, spansOf } from '../../model/codes.js';
import type { DraftOf } from '../../model/entry.js';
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

export const specOf = ({ range, codes }: DraftOf<'instruction'>): CodeSpec =>
  parseCodes(range ?? codes.join('; '))?.spec ?? [];

/** What the instructions and the variants of one template say about its codes. It supplies no wording. */
export class Evidence {
  readonly #printings = new Map<string, Map<string, Printing>>();
  readonly #instructions = new Map<string, DraftOf<'instruction'>[]>();
  readonly #headings = new Set<string>();
  readonly #parts = new Map<string, string[]>();
  readonly #specs: CodeSpec;
  readonly #columns = new Map<string, CodeSpec>();

  constructor(
    instructions: readonly DraftOf<'instruction'>[],
    readonly likeness: Likeness,
  ) {
    this.#specs = instructions.flatMap(specOf).filter(({ C, R }) => C.length > 0 && R.length > 0);
    for (const instruction of instructions) {
      const spans = spansOf(specOf(instruction));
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

  #fitTo(text: string, labels: readonly string[]): number {
    return Math.max(
      0,
      ...labels.map((label) => (this.likeness.same(text, label) + this.likeness.within(text, label)) / 2),
    );
  }

  /** From 0 to 1: how well words fit the labels that the instructions give a code, or what follows a dash in them. */
  instructionFit(code: string, text: string): number {
    const labels = this.#parts.get(code) ?? [
      ...new Set(this.#instructionsFor(code).flatMap(({ label }) => [label, ...label.split(/ [–—-] /, 6).slice(1)])),
    ];
    this.#parts.set(code, labels);
    return INSTRUCTION_WEIGHT * this.#fitTo(text, labels);
  }

  /** From 0 to 1: how well words fit a code. Undefined where nothing is known about the code. */
  fit(code: string, text: string): number | undefined {
    if (!this.#printings.has(code) && !this.#instructions.has(code)) return undefined;
    return Math.max(
      this.#fitTo(
        text,
        this.printings(code).map(({ label }) => label),
      ),
      this.instructionFit(code, text),
    );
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
    const groups = this.#columns.get(row) ?? this.#specs.filter(({ R }) => R.some((span) => spanHolds(span, row)));
    this.#columns.set(row, groups);
    if (groups.length === 0) return undefined;
    return groups.some(({ C }) => C.some((span) => columns.some((column) => spanHolds(span, column))));
  }
}

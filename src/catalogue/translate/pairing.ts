import { axisOf, partsOf } from '../../model/codes.js';
import { ownsCells } from '../../model/kind-table.js';
import { familyOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { lazy, memo } from '../../util/memo.js';
import { PrintedNames } from '../names/printed.js';
import type { Original } from './data.js';

/** Two instructions for ranges of cells are the same item if they share this much of their cells. */
const LEAST_OVERLAP = 0.5;

/** A record without codes stands in its slot as a whole. */
const cellsOf = ({ codes }: Original): string[] => (codes.length > 0 ? codes : ['']);

/** The row that has all the cells of an entry, or else the column or sheet that does. */
function lineOf({ codes }: Original): string | undefined {
  const shared = partsOf(codes[0] ?? '').filter((code) => codes.every((cell) => partsOf(cell).includes(code)));
  return shared.find((code) => axisOf(code) === 'R') ?? shared[0];
}

function overlap(one: Original, other: Original): number {
  const cells = new Set([...one.codes, ...other.codes]);
  return cells.size === 0 ? 1 : (one.codes.length + other.codes.length - cells.size) / cells.size;
}

/** The same scope counts most, then the same variant, then having a label at all. */
const closeness = (source: Original, other: Original): number =>
  (source.scope === other.scope ? 8 : source.scope && other.scope ? 0 : 6) +
  (source.template === other.template ? 4 : 0) +
  (other.label ? 2 : 0) +
  overlap(source, other);

/** Of some candidates the closest of each act, and of equally close ones the first. */
function closest(source: Original, candidates: readonly Original[]): Original[] {
  if (candidates.length < 2) return [...candidates];
  const ranked = candidates
    .map((other) => ({ other, score: closeness(source, other) }))
    .sort((a, b) => b.score - a.score);
  return groupsOf(ranked, ({ other }) => other.act).map(([{ other }]) => other);
}

const readAlike = (twins: readonly Original[]): boolean =>
  twins.every(({ label, text }) => label === twins[0]?.label && text === twins[0].text);

/** Twins are records that nothing but their order tells apart, such as one column in two tables of a grid. */
function arrange(originals: readonly Original[] = []) {
  const [byCell, twinsOf] = [new Map<string, Original[]>(), new Map<Original, Original[]>()];
  for (const twins of groupsOf(
    originals,
    ({ act, scope, template, codes }) => `${act} ${scope} ${template} ${codes}`,
  )) {
    for (const twin of twins) twinsOf.set(twin, twins);
    for (const cell of cellsOf(twins[0])) if (!byCell.get(cell)?.push(twins[0])) byCell.set(cell, [twins[0]]);
  }
  return { byCell, twinsOf };
}

/** The records of one language, arranged for finding counterparts: each slot and template when it is first asked for. */
export class CounterpartIndex {
  readonly #bySlot = lazy(() => groupBy(this.originals, ({ slot }) => slot));
  readonly #slot = memo((slot) => arrange(this.#bySlot().get(slot)));
  readonly #byTemplate = lazy(() => groupBy(this.originals, ({ template }) => familyOf(template ?? '')));
  /** Naming reads none of the fields that translation leaves out, and hands on those that it adds. */
  readonly #names = memo((template) => new PrintedNames((this.#byTemplate().get(template) ?? []) as never));

  constructor(readonly originals: readonly Original[]) {}

  /** What stands in the place of one of our records in another language: at most one record for each act. */
  counterparts(source: Original, other: CounterpartIndex): Original[] {
    if (!other.#bySlot().has(source.slot)) return [];
    const { byCell, twinsOf } = other.#slot(source.slot);
    const candidates = distinct(cellsOf(source).flatMap((cell) => byCell.get(cell) ?? []));
    const overlapping = candidates.filter((candidate) => overlap(source, candidate) >= LEAST_OVERLAP);
    return closest(source, overlapping).flatMap((best) => {
      const [ours = [], theirs = []] = [this.#slot(source.slot).twinsOf.get(source), twinsOf.get(best)];
      if (ours.length === theirs.length) return theirs[ours.indexOf(source)] ?? [];
      // Where the counts differ the order says nothing, and only twins that all read alike can be paired.
      return readAlike(ours) && readAlike(theirs) ? best : [];
    });
  }

  /** Our names for the cells of another language's record, or for the line that has them: the closest of each act. */
  namesFor(source: Original): Original[] {
    const template = familyOf(source.template ?? '');
    if (!ownsCells(source) || !this.#byTemplate().has(template)) return [];
    const [names, line] = [this.#names(template), lineOf(source)];
    const offers = [...names.item(source.codes), ...(line ? names.line(line) : [])] as unknown as Original[];
    return closest(
      source,
      offers.sort((a, b) => a.label.length - b.label.length),
    );
  }
}

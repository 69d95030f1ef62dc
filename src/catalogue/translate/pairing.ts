import { axisOf, partsOf } from '../../model/codes.js';
import { ownsCells } from '../../model/kind-table.js';
import { familyOf } from '../../model/template.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { lazy, memo } from '../../util/memo.js';
import { PrintedNames } from '../names/printed.js';
import type { CatalogueRecord } from '../types.js';
import type { Original } from './data.js';

/** Two instructions for ranges of cells are the same item if they share this much of their cells. */
const LEAST_OVERLAP = 0.5;

const keysOf = ({ slot, codes }: Original): string[] =>
  codes.length > 0 ? codes.map((cell) => `${slot} ${cell}`) : [slot];

/** The row that has all the cells of an entry, or else the column or sheet that does. */
function lineOf({ codes }: Original): string | undefined {
  const shared = partsOf(codes[0] ?? '').filter((code) => codes.every((cell) => partsOf(cell).includes(code)));
  return shared.find((code) => axisOf(code) === 'R') ?? shared[0];
}

/** Naming reads neither of the fields that translation leaves out. */
const asRecord = (original: Original): CatalogueRecord =>
  ({ ...original, markdown: '', source: { lines: [0, 0] } }) as CatalogueRecord;

const twinKey = ({ slot, act, scope, template, codes }: Original): string =>
  `${slot} ${act} ${scope} ${template} ${codes.join()}`;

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

/** The records of one language, arranged for finding counterparts. */
export class CounterpartIndex {
  readonly #byKey = new Map<string, Original[]>();
  /** Records that nothing but their order tells apart, such as one column in two tables of a grid. */
  readonly #twins: Map<string, Original[]>;
  readonly #byTemplate = lazy(() => groupBy(this.originals, ({ template }) => familyOf(template ?? '')));
  readonly #names = memo(
    (template: string) => new PrintedNames((this.#byTemplate().get(template) ?? []).map(asRecord)),
  );

  constructor(readonly originals: readonly Original[]) {
    this.#twins = groupBy(originals, twinKey);
    for (const [first] of this.#twins.values()) {
      for (const key of first ? keysOf(first) : [])
        this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), first as Original]);
    }
  }

  /** What stands in the place of one of our records in another language: at most one record for each act. */
  counterparts(source: Original, other: CounterpartIndex): Original[] {
    const candidates = [...new Set(keysOf(source).flatMap((key) => other.#byKey.get(key) ?? []))]
      .filter((candidate) => overlap(source, candidate) >= LEAST_OVERLAP)
      .sort((a, b) => closeness(source, b) - closeness(source, a));
    return groupsOf(candidates, ({ act }) => act).flatMap(([best]) => {
      const ours = this.#twins.get(twinKey(source)) ?? [];
      const theirs = (best && other.#twins.get(twinKey(best))) || [];
      if (ours.length === theirs.length) return theirs[ours.indexOf(source)] ?? [];
      // Where the counts differ the order says nothing, and only twins that all read alike can be paired.
      return readAlike(ours) && readAlike(theirs) ? (theirs[0] ?? []) : [];
    });
  }

  /** Our names for the cells of another language's record, or for the line that has them: the closest of each act. */
  namesFor(source: Original): Original[] {
    if (!ownsCells(source)) return [];
    const [template, line] = [familyOf(source.template ?? ''), lineOf(source)];
    const names = this.#names(template);
    const own = this.#byTemplate().get(template) ?? [];
    const candidates = [...names.item(source.codes), ...(line ? names.line(line) : [])]
      .flatMap(({ id, label }) =>
        own.filter((each) => each.id === id).map((each) => (each.label === label ? each : { ...each, label })),
      )
      .sort((a, b) => closeness(source, b) - closeness(source, a) || a.label.length - b.label.length);
    return groupsOf(candidates, ({ act }) => act).flatMap(([best]) => best ?? []);
  }
}

const readAlike = (twins: readonly Original[]): boolean =>
  twins.every(({ label, text }) => label === twins[0]?.label && text === twins[0].text);

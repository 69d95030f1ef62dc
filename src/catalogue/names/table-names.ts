import { type AxisLetter, axisOf, cellOf } from '../../model/codes.js';
import { type FormLine, type FormTable, isHeading } from '../../model/form.js';
import { scopeOfText } from '../../model/meaning.js';
import { wordingId } from '../../model/wording-id.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { withCode } from '../forms/cells.js';
import type { CatalogueRecord } from '../types.js';
import { headingIn } from './headings.js';
import { agree, isOnlyFor, lettersOf, type Offers, sharedStart, textKey } from './printed.js';
import { meansSomethingElse, rankTexts } from './rank.js';
import type { Ranked, Reader, SourcedPart } from './types.js';

type Offer = Ranked<CatalogueRecord>;

const SIDES = { C: 'columns', R: 'rows', Z: 'z' } as const;
const ROW_FIRST = ['R', 'C', 'Z'] as const;

const wasOtherwise = ({ steps }: Offer): boolean =>
  steps.includes('changed') && !steps.includes('other-scope') && !steps.includes('other-item');

/** Lower is better. Not being official weighs most, then being for another scope. */
const shortfall = ({ origin, steps }: SourcedPart): number =>
  4 * Number(origin !== 'official') + 2 * Number(steps.includes('other-scope')) + Number(steps.includes('older-act'));

/** What the forms know of the words at a place. */
export type Worded = Pick<FormLine, 'wording' | 'figure' | 'refersTo'>;

export function partOf(code: string, { text: record, steps }: Offer): SourcedPart {
  const { label, id, act, lang } = record;
  const scope = record.scope ?? (steps.includes('other-scope') ? scopeOfText(record) : null);
  return { code, label, parents: [], origin: 'official', id, act, lang, scope, steps, record };
}

/** The name of a cell, and those of its row and column that it lacks. */
export interface CellName {
  parts: SourcedPart[];
  unnamed: string[];
}

/** The names in one table for one reader. Without a table, those of codes that no form has. */
export class TableNames {
  constructor(
    private readonly printed: Offers,
    readonly reader: Reader,
    readonly table: FormTable | undefined,
    /** The words of a text that was asked for by its act, or of a cell that is gone, are wanted as they were. */
    private readonly isHistory: boolean,
    private readonly standIn: (code: string, worded: Worded) => SourcedPart | undefined = () => undefined,
  ) {}

  title(): SourcedPart | undefined {
    if (!this.table) return undefined;
    const { code, wordings } = this.table;
    return this.#named(code, this.#ranked(this.printed.tableTitles(this.table)), { wording: wordings?.table });
  }

  /** A row, column or Z code, without what stands above it. */
  readonly line = memo((code: string) => this.#named(code, this.#offers(code), this.#line(code)));

  /** A heading without a code. Rows and columns each number theirs from `#1`. */
  heading(axis: AxisLetter, step: string): SourcedPart | undefined {
    return this.#heading(axis + step);
  }

  /** The names above a line, outermost first: as the form nests it, or as its text does where that says more. */
  readonly above = memo((code: string): SourcedPart[] => {
    const part = this.line(code);
    const onForm = (this.#line(code)?.path ?? []).flatMap(
      (step) => (isHeading(step) ? this.heading(axisOf(code), step) : this.line(step)) ?? [],
    );
    const printed = (part?.record?.kind === 'axis' && part.record.parents) || [];
    // A text may nest the other way round, and then its label is the form's heading.
    const isTurned = part && printed.length > 0 && onForm.some((step) => agree([step, part]));
    return part && (isTurned || printed.length > onForm.length) ? printed.map((label) => ({ ...part, label })) : onForm;
  });

  /** A line with as many of the names above it as tell it from the others: "Premiums written › Net". */
  readonly lineInPlace = memo((code: string): SourcedPart | undefined => {
    const part = this.line(code);
    if (!part) return undefined;
    const above = this.above(code);
    const needed = this.table ? this.#headingsNeeded(part) : above.length;
    const parents = needed > 0 ? above.slice(-needed) : [];
    const hasWorking = parents.some(({ origin }) => origin === 'working');
    return { ...part, parents: parents.map(({ label }) => label), ...(hasWorking && { workingParent: true }) };
  });

  #headingsNeeded({ code, label }: SourcedPart): number {
    const lines = this.#byName(axisOf(code));
    // Where lines lack a name, a single word may be theirs too.
    const saysLittle = !/\p{L}{2}/u.test(label) || (lines.has('') && !label.includes(' '));
    const upwards = (own: string): string[] =>
      this.above(own)
        .map((part) => part.label)
        .reverse();
    const namesakes = (lines.get(lettersOf(label)) ?? []).filter((other) => other.code !== code);
    return Math.max(
      Number(saysLittle),
      ...namesakes.map((other) => sharedStart([upwards(code), upwards(other.code)]).length + 1),
    );
  }

  /** What the instruction that has all these cells calls them. */
  item(cells: readonly string[]): SourcedPart | undefined {
    return this.#best(cells[0] ?? '', this.#items(cells));
  }

  /**
   * A cell, by its codes with the row first: its item, with the name of a row or column that the item leaves open;
   * else the names of row and column.
   */
  cell(codes: readonly string[], nameLine = this.lineInPlace): CellName {
    const inCell = codes.filter((code) => axisOf(code) !== 'Z');
    const found = inCell.length > 1 ? this.item([cellOf(inCell)]) : undefined;
    const row = this.line(codes[0] ?? '');
    const item = found && !(row && shortfall(row) < shortfall(found)) ? found : undefined;
    const open = codes.filter((code) => !(item?.record && isOnlyFor(item.record, code)));
    const name: CellName = { parts: [], unnamed: [] };
    for (const axis of ROW_FIRST) {
      if (axis === 'C' && item) name.parts.push(item);
      for (const code of open.filter((each) => axisOf(each) === axis)) {
        const part = nameLine(code);
        if (!part) name.unnamed.push(code);
        else if (!item || !agree([part, item])) name.parts.push(part);
      }
    }
    return name;
  }

  /** The best text that was passed over because the code meant something else in it. */
  former(codes: readonly string[]): SourcedPart | undefined {
    const cell = cellOf(codes.filter((code) => axisOf(code) !== 'Z'));
    const item = this.#items([cell]).find(wasOtherwise);
    if (item) return partOf(cell, item);
    const code = codes.find((each) => this.#offers(each).some(wasOtherwise));
    return code ? partOf(code, this.#offers(code).find(wasOtherwise) as Offer) : undefined;
  }

  /** Only the last are kept, as `former` follows `cell`. */
  readonly #items = memo((cells: readonly string[]) => this.#ranked(this.printed.item(cells), cells[0]), String, 1);

  readonly #offers = memo((code: string) => {
    const isReused = Object.values(this.reader.wordings[code] ?? {}).some(({ length }) => length > 1);
    return this.#ranked(this.printed.line(code, this.table, isReused), code);
  });

  readonly #byName = memo((axis: AxisLetter) =>
    groupBy(this.#lines(axis), ({ code }) => lettersOf(this.line(code)?.label ?? '')),
  );

  readonly #byText = memo((axis: AxisLetter) => {
    const named = this.#lines(axis).flatMap((line) =>
      this.#offers(line.code).flatMap((offer) => (this.#accepts(offer) ? { line, name: offer.text } : [])),
    );
    return groupsOf(named, ({ name }) => textKey(name));
  });

  readonly #heading = memo((key: string) => {
    const step = key.slice(1);
    const offers = this.#byText(key[0] as AxisLetter).flatMap((named) => {
      const first = named.find(({ line }) => line.path.includes(step));
      const label = first && headingIn(named, step);
      return label ? { ...first.name, label } : [];
    });
    return this.#named(key, this.#ranked(offers), { wording: this.table?.wordings?.[key] });
  });

  #line(code: string): FormLine | undefined {
    return withCode(this.#lines(axisOf(code)), code)[0];
  }

  #named(code: string, offers: readonly Offer[], worded: Worded = {}): SourcedPart | undefined {
    // The workbook of another taxonomy serves only where EIOPA has kept the words.
    const isKept = ({ steps, text }: Offer): boolean =>
      !steps.includes('other-taxonomy') || this.isHistory || wordingId(text.label) === worded.wording;
    return this.#best(code, offers.filter(isKept)) ?? this.standIn(code, worded);
  }

  #lines(axis: AxisLetter): FormLine[] {
    return this.table?.[SIDES[axis]] ?? [];
  }

  #ranked(texts: readonly CatalogueRecord[], cell?: string): Offer[] {
    return rankTexts(texts, this.reader, cell);
  }

  #accepts(offer: Offer): boolean {
    return this.isHistory ? !offer.steps.includes('other-item') : !meansSomethingElse(offer);
  }

  #best(code: string, offers: readonly Offer[]): SourcedPart | undefined {
    const first = offers.find((offer) => this.#accepts(offer));
    return first && partOf(code, first);
  }
}

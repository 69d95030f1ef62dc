// What one taxonomy changes about a cell of the one before, a sentence for each aspect.
import type { Aspect } from '../../src/catalogue/forms/cells.js';
import { aspectsBetween, type Placed } from '../../src/catalogue/forms/future.js';
import type { EntryPoint } from '../../src/model/form.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';
import { distinct } from '../../src/util/distinct.js';
import { filingNames, typeName } from '../html/form-parts.js';
import { type Child, h, say, t } from '../html/h.js';
import { reasonWords } from '../html/languages.js';
import { joined, list } from '../html/parts.js';
import { valueList } from './cell-values.js';
import type { NamedValue } from './data.js';

/** A cell in one taxonomy, with all that can be said to change. */
export interface CellSide {
  placed: Placed;
  values: NamedValue[];
  filings: EntryPoint[];
  /** The names of its row and column. */
  names: Child[];
}

type Sides = [before: CellSide, after: CellSide];

function pointChanges(sides: Sides): Child {
  const [before = {}, after = {}] = sides.map(
    ({ placed: [{ metric, dimensions }] }): Record<string, string | null> => ({ '': metric, ...dimensions }),
  );
  return distinct([...Object.keys(before), ...Object.keys(after)])
    .filter((part) => before[part] !== after[part])
    .map((part) => h('code.point-change', `${part && `${part}: `}${before[part] ?? '–'} → ${after[part] ?? '–'}`));
}

const onlyIn = <Item>(own: Item[], other: Item[], codeOf: (item: Item) => string): Item[] => {
  const codes = new Set(other.map(codeOf));
  return own.filter((item) => !codes.has(codeOf(item)));
};

function valueChanges([before, after]: Sides, lang: string): Child {
  const some = (key: string, own: CellSide, other: CellSide): Child => {
    const values = onlyIn(own.values, other.values, ([code]) => code);
    return values.length > 0
      ? h('details', say('summary', key, { number: values.length }), valueList(values, lang))
      : undefined;
  };
  return [t('future.values'), some('future.valuesGone', before, after), some('future.valuesNew', after, before)];
}

function filingChanges([before, after]: Sides): Child {
  const some = (key: string, own: CellSide, other: CellSide): Child => {
    const filings = onlyIn(own.filings, other.filings, ({ code }) => code);
    return filings.length > 0 ? [t(key), ' ', filingNames(filings), '.'] : undefined;
  };
  const said = joined([some('future.notFiled', before, after), some('future.filed', after, before)], ' ');
  return said.length > 0 ? said : t('future.technical');
}

export const meaningWords = (meaning: MeaningChange): Child => [
  say('strong', 'future.meaning'),
  ' ',
  reasonWords(meaning.reason, [meaning]),
];

/** `meaning` is the recorded change of meaning. Without one, a new data point is called remodelled. */
export function cellChanges(sides: Sides, lang: string, meaning?: MeaningChange): Child {
  const [before, after] = sides;
  const [cell] = after.placed;
  const sentences: Record<Aspect, () => Child> = {
    meaning: () => meaning && meaningWords(meaning),
    dataPoint: () => [t(meaning ? 'future.dataPoint' : 'future.remodelled'), pointChanges(sides)],
    values: () => valueChanges(sides, lang),
    openDimensions: () => t('future.openDimensions'),
    type: () => [t('future.type'), ' ', typeName(cell) ?? t('form.noType'), '.'],
    crossedOut: () => t(cell.crossedOut ? 'future.crossedOut' : 'future.opened'),
    key: () => (cell.key ? [t('future.key'), ' ', typeName(cell), '.'] : t('future.noKey')),
    wording: () => [t('future.wording'), ' ', joined(after.names, ' | ')],
    heading: () => t('future.heading'),
    table: () => t('future.table', { table: cell.table }),
    rowParent: () => (cell.rowParent ? t('future.parent', { row: cell.rowParent }) : t('future.noParent')),
    entryPoints: () => filingChanges(sides),
  };
  const said = aspectsBetween(before.placed, after.placed, meaning && [meaning]).map((aspect) => sentences[aspect]());
  return said.length > 0 ? list('ul.changes', said) : say('p', 'future.kept');
}

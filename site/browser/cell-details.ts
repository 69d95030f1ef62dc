// What the panel loads for a chosen cell: its data point, its values, and the same cell in the other period.
import { cellAt, sameCellIn } from '../../src/catalogue/forms/cells.js';
import { futureAmong, type Placed } from '../../src/catalogue/forms/future.js';
import { compiledPayload } from '../../src/formats/compiled-payload.js';
import type { Form, FormTable } from '../../src/model/form.js';
import { meaningBetween } from '../../src/model/meaning.js';
import { periodOf } from '../../src/model/period.js';
import { formPath } from '../../src/model/shard-format.js';
import { type CellSide, cellChanges, meaningWords } from '../form/cell-changes.js';
import { cellType, dataPoint, linesAt } from '../form/cell-facts.js';
import { allowedValues } from '../form/cell-values.js';
import { type NamedValue, type Period, valuesPayload } from '../form/data.js';
import { tablesWith } from '../form/locate.js';
import { markedWords } from '../form/marks.js';
import { type Child, h, say, t } from '../html/h.js';
import { type Place, placeHref } from '../place.js';
import { loadLabels, loadReader, type ShownForm } from './form-load.js';
import { leadText, optionsInForce } from './form-texts.js';
import { loadJson } from './load.js';

export type CellPlace = Place & { cell: string };

const variantIn = ({ variant }: ShownForm, { variants }: Period) => variants.find(({ code }) => code === variant.code);

/** The tables of the variant on the screen with all their facts, as a period has them. */
async function wholeTables(form: ShownForm, period: Period): Promise<FormTable[]> {
  if (!variantIn(form, period)) return [];
  const { variants } = await loadJson<Form>(compiledPayload(formPath(period.version, form.summary.template)));
  return variants.find(({ code }) => code === form.variant.code)?.tables ?? [];
}

async function sideOf(form: ShownForm, period: Period, tables: FormTable[], placed: Placed): Promise<CellSide> {
  const [{ list, row, column, entryPoints }, table] = placed;
  const lists = list ? await loadJson<Record<string, NamedValue[]>>(valuesPayload(period.version, form.lang)) : {};
  const labels = await loadLabels(form.variant.code, period.version, form.lang);
  return {
    placed,
    values: lists[list ?? ''] ?? [],
    filings: variantIn(form, period)?.filings.filter(({ code }) => entryPoints.includes(code)) ?? [],
    names: [row, column].map((code) => markedWords(labels, labels.tables[tables.indexOf(table)]?.lines[code ?? ''])),
  };
}

/** What the next taxonomy changes; in the latest, what it has changed. Without a `side`, of a whole row or column. */
async function changes(form: ShownForm, place: CellPlace, tables: FormTable[], side?: CellSide): Promise<Child> {
  const { period, summary, variant } = form;
  const at = summary.periods.indexOf(period);
  const next = summary.periods[at + 1];
  const other = next ?? summary.periods[at - 1];
  if (!other) return undefined;
  const inOrder = <Each>(own: Each, others: Each): [Each, Each] => (next ? [own, others] : [others, own]);
  const [before, after] = inOrder(period, other);
  const box = (...content: Child[]): Child =>
    h('section.future', h('h4', t('future.title'), ' ', t(...periodOf(after)), ` (${after.version})`), content);
  const gone = box(say('p.gone', next ? 'future.removed' : 'future.added'));
  const otherTables = await wholeTables(form, other);
  const recorded = (await loadReader(form)).changes;
  const meaningIn = (table: string) => meaningBetween(recorded, [table, place.cell], before.version, after.version);
  if (!side) {
    const [home] = tablesWith({ ...variant, tables: otherTables }, place.cell);
    const meaning = home && meaningIn(home.code);
    return home ? meaning && box(h('p.gone', meaningWords(meaning))) : gone;
  }
  const [cell] = side.placed;
  const { change, to } = futureAmong(cell, tables, other.version, otherTables, recorded);
  const table = otherTables.find(({ code }) => code === (to?.table ?? cell.table));
  const counterpart = change !== 'removed' && table && sameCellIn(other.version, table, cell);
  if (!counterpart) return gone;
  const sides = inOrder(side, await sideOf(form, other, otherTables, [counterpart, table]));
  const meaning = meaningIn(sides[0].placed[0].table);
  const href = placeHref({ ...place, variant: variant.code, table: table.code, taxonomy: other.version });
  return box(cellChanges(sides, form.lang, meaning), h('a', { href }, t('future.show'), ' ', t(...periodOf(other))));
}

/** What stands above the instruction, and what below it. */
export async function cellDetails(form: ShownForm, place: CellPlace, tableCode: string): Promise<[Child, Child]> {
  const { period, lang } = form;
  const tables = await wholeTables(form, period);
  const table = tables.find(({ code }) => code === tableCode) as FormTable;
  const { row, column, isCell } = linesAt(table, place.cell);
  if (!isCell || !column) return [await changes(form, place, tables), undefined];
  const cell = cellAt(period.version, table, column, row);
  const side = await sideOf(form, period, tables, [cell, table]);
  const { values } = side;
  const allowed = cell.list && allowedValues(values, lang, optionsInForce(form, await leadText(form, place.cell)));
  return [[cellType(cell), allowed, await changes(form, place, tables, side)], dataPoint(cell, table)];
}

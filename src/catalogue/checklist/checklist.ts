// The changes between two taxonomies as an officer works through them.
import { partsOf } from '../../model/codes.js';
import type { ListValue } from '../../model/form.js';
import { variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import type { Translator } from '../../util/translator.js';
import type { Catalogue } from '../catalogue.js';
import { wordsOf } from '../explain/label-line.js';
import { oneOf } from '../filter.js';
import type { FormCell } from '../forms/cells.js';
import type { FormChange } from '../forms/change-types.js';
import { pairByCode } from '../forms/table-changes.js';
import {
  type Checklist,
  type ChecklistItem,
  type ChecklistOptions,
  itemsFor,
  type NamedValue,
  type Usage,
} from './items.js';
import { checklistLine, lineIn, type Reading, titleIn } from './lines.js';
import { sentenceOf } from './sentences.js';

type Kind = FormChange['change'];

const LESSER_NEEDS: Partial<Record<Kind, ChecklistItem['need']>> = {
  remodelled: 'check',
  'open-dimension': 'check',
  parent: 'reading',
  reworded: 'reading',
};

/** One decision settles these wherever they occur. */
const ACROSS_TEMPLATES: Kind[] = ['meaning', 'values', 'open-dimension'];

/** What another change of the same line already tells, in its sentence or its notes. */
const TOLD_WITH: Partial<Record<Kind, Kind[]>> = { remodelled: ['meaning', 'type', 'values'], reworded: ['meaning'] };

function withoutRepeats({ forms }: Catalogue, changes: FormChange[], version: string): FormChange[] {
  const keyOf = ({ subject, place, code }: FormChange): string => `${subject} ${place} ${code}`;
  const byLine = groupBy(changes, keyOf);
  const told = changes.filter(
    (one) => !byLine.get(keyOf(one))?.some(({ change }) => TOLD_WITH[one.change]?.includes(change)),
  );
  // Where all tables of a variant leave or join a filing, the variant does.
  return groupsOf(told, (one) =>
    one.change === 'entry-points' ? `${variantOf(one.place)} ${one.from} ${one.to}` : one,
  ).flatMap((same) => {
    const place = variantOf(same[0].place) ?? '';
    const isWhole = same[0].change === 'entry-points' && same.length === forms.tables(place, version).length;
    return isWhole ? { ...same[0], subject: 'variant' as const, place } : same;
  });
}

/** The older cells that a change bears on. A key, a heading or a new line bears on its table, a new table on its variant. */
function cellsUnder({ catalogue, versions: [from] }: Reading, found: FormChange): FormCell[] {
  const { subject, change, place, code } = found;
  const cells = catalogue.forms.allCells(from, change === 'added' && !code ? (variantOf(place) ?? place) : place);
  const isWide =
    change === 'added' ||
    change === 'opened' ||
    subject === 'heading' ||
    subject === 'z' ||
    lineIn(catalogue, found, from)?.key;
  return isWide || !code
    ? cells
    : cells.filter(({ row, column }) => partsOf(code).every((part) => part === row || part === column));
}

function valuesOf(reading: Reading, found: FormChange, uses?: Usage): NonNullable<ChecklistItem['values']> {
  const { catalogue, versions, options } = reading;
  const [old = [], now = []] = [found.from, found.to].map(
    (list, at) => catalogue.forms.lists(versions[at])[list ?? ''],
  );
  const { removed, added } = pairByCode(old, now);
  const own = uses?.value
    ? cellsUnder(reading, found).filter(({ row, column }) => found.code === row || found.code === column)
    : [];
  const named = (value: ListValue, taxonomy: string): NamedValue => {
    const part = catalogue.names.value(value, { ...options, taxonomy });
    return { code: value.code, name: part && !value.code.endsWith(`:${part.label}`) ? wordsOf(part) : '' };
  };
  return {
    dropped: removed
      .filter(({ code }) => own.length === 0 || own.some((cell) => uses?.value?.(cell, code)))
      .map((value) => named(value, versions[0])),
    added: added.map((value) => named(value, versions[1])),
  };
}

/** An item of one line, or none where there is nothing to tell. */
function itemOf(reading: Reading, found: FormChange, uses?: Usage): ChecklistItem | [] {
  const { catalogue, versions, words } = reading;
  const { template, change } = found;
  const cells = uses ? cellsUnder(reading, found) : [];
  if (cells.length > 0 && !cells.some((cell) => uses?.cell(cell))) return [];
  const values = change === 'values' ? valuesOf(reading, found, uses) : undefined;
  const isKey = versions.some((version) => lineIn(catalogue, found, version)?.key);
  const isHarmless = values?.dropped.length === 0;
  const sentence = isHarmless
    ? words.text(`happens.values-${uses?.value ? 'unused' : 'added'}`)
    : sentenceOf(catalogue, found, isKey, words);
  const titled = versions.findLast((version) => catalogue.forms.form(template ?? '', version));
  const templates = template && titled ? [{ code: template, title: titleIn(reading, template, titled) }] : [];
  const need = isHarmless ? 'check' : (LESSER_NEEDS[change] ?? 'work');
  return sentence
    ? { need, templates, change, sentence, ...(values && { values }), lines: [checklistLine(reading, found)] }
    : [];
}

/** The sentences are in the language of `words`, and so are the names unless `lang` asks for another. */
export function checklistOf(catalogue: Catalogue, words: Translator, asked: ChecklistOptions = {}): Checklist {
  const found = catalogue.changes(asked);
  const options = catalogue.names.readOptions({ lang: asked.lang || words.lang, official: asked.official });
  oneOf('language', options.lang, distinct([words.lang, ...catalogue.names.languages(), ...catalogue.languages()]));
  const reading: Reading = { catalogue, versions: [found.from, found.to], options, words };
  const single = withoutRepeats(catalogue, found.changes, found.to).flatMap((change) =>
    itemOf(reading, change, asked.uses),
  );
  const alike = groupsOf(single, ({ change, templates, sentence, values }) =>
    JSON.stringify([ACROSS_TEMPLATES.includes(change) || templates, sentence, values]),
  );
  const items = alike.map((same) => ({
    ...same[0],
    templates: groupsOf(
      same.flatMap(({ templates }) => templates),
      ({ code }) => code,
    ).map(([first]) => first),
    lines: same.flatMap(({ lines }) => lines),
  }));
  return { ...found, lang: options.lang, items: itemsFor(items) };
}

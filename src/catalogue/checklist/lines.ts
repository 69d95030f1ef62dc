// One change with its name, its notes and its places on the two forms.
import { axisOf, partsOf } from '../../model/codes.js';
import { type FormLine, linesOf } from '../../model/form.js';
import { variantOf } from '../../model/template.js';
import type { Translator } from '../../util/translator.js';
import type { Catalogue } from '../catalogue.js';
import { cellLine, wordsOf } from '../explain/label-line.js';
import type { FormChange } from '../forms/change-types.js';
import { pointChange } from '../forms/table-changes.js';
import type { NamingOptions } from '../names/types.js';
import type { ChecklistLine, FormPlace } from './items.js';

export interface Reading {
  catalogue: Catalogue;
  versions: [from: string, to: string];
  options: NamingOptions;
  words: Translator;
}

export const lineIn = ({ forms }: Catalogue, { place, code }: FormChange, version: string): FormLine | undefined =>
  code
    ? forms
        .tables(place, version)
        .flatMap(linesOf)
        .find((line) => line.code === code)
    : undefined;

export function titleIn({ catalogue, options }: Reading, code: string, taxonomy: string): string {
  const title = catalogue.names.title(code, { ...options, taxonomy });
  return title ? wordsOf(title) : '';
}

function nameIn(reading: Reading, { subject, place, code = '' }: FormChange, taxonomy: string): string {
  const [table] = reading.catalogue.forms.tables(place, taxonomy);
  if (!table || table.code !== place) return titleIn(reading, place, taxonomy);
  const names = reading.catalogue.names.table(table, taxonomy, { ...reading.options, taxonomy });
  if (subject === 'heading') return names.above(code).map(wordsOf).join(' › ');
  if (subject === 'cell')
    return cellLine(names.cell(partsOf(code).toSorted((a) => (axisOf(a) === 'R' ? -1 : 1))).parts);
  const part = code ? names.lineInPlace(code) : names.title();
  return part ? wordsOf(part) : '';
}

/** The dropped line whose list a line takes over, as the issuer's sector does with the newer NACE codes. */
function formerHolder(reading: Reading, found: FormChange): string | null {
  const {
    catalogue,
    versions: [from, to],
  } = reading;
  const { code } =
    catalogue.forms
      .tables(found.place, from)
      .flatMap((table) => [...linesOf(table), ...(table.open ?? [])])
      .find(({ list, code }) => list === found.to && !lineIn(catalogue, { ...found, code }, to)) ?? {};
  return code ? `${code} ${nameIn(reading, { ...found, code }, from)}` : null;
}

const placeIn = ({ place, code }: FormChange, taxonomy: string): FormPlace => ({
  taxonomy,
  template: variantOf(place) ?? place,
  ...(place !== (variantOf(place) ?? place) && { table: place }),
  ...(code && { cell: code }),
});

export function checklistLine(reading: Reading, found: FormChange): ChecklistLine {
  const { catalogue, versions, words } = reading;
  const { subject, change, place, code, entryPoints } = found;
  const [before = null, after = null] = versions.map((version, at) =>
    found.template && change !== (at === 0 ? 'added' : 'removed') ? placeIn(found, version) : null,
  );
  const [old = '', now = ''] = [before, after].map((side) => (side ? nameIn(reading, found, side.taxonomy) : ''));
  const note = (key: string, { from, to }: Pick<FormChange, 'from' | 'to'> = {}): string | string[] =>
    from || to ? words.text(`changes.${key}`, { from: from ?? '–', to: to ?? '–' }) : [];
  const isRenamed = ['meaning', 'reworded'].includes(change) && after && old !== now;
  const point = ['meaning', 'type', 'values'].includes(change)
    ? pointChange(...versions.map((version) => lineIn(catalogue, found, version)))
    : undefined;
  const notes = [
    isRenamed ? note('formerly', { from: old }) : [],
    change === 'reworded' ? note('eiopaWords', found) : [],
    change === 'reworded' && !isRenamed && found.from === undefined ? words.text('changes.sameName') : [],
    change === 'values' ? note('listOf', { from: formerHolder(reading, found) }) : [],
    note('dataPoint', change === 'remodelled' || change === 'open-dimension' ? found : point),
  ].flat();
  const name = subject === 'heading' ? words.text('changes.heading', { name: now || '–' }) : after ? now : old;
  return { subject, place, ...(code && { code }), entryPoints, name, notes, before, after };
}

// Which texts of a template can be compared, and which are at first.

import { alterationsOf } from '../../src/model/alterations.js';
import { isCompared } from '../../src/model/kind-table.js';
import { sideOf } from '../../src/model/meaning.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';
import { entryText, flagNotes } from '../html/entry.js';
import { historyNotes } from '../html/history.js';
import type { Atlas } from '../model/atlas.js';
import type { Instruction, TemplateTextKey } from '../model/template-text.js';
import { actNumber } from '../names.js';
import { cellAnchor, comparePath } from '../paths.js';
import { type Column, FEWEST_COLUMNS, MOST_COLUMNS, type SetRecord } from './column.js';

/** The name of a text in the page's address. */
export const columnName = ({ act, lang, scope }: TemplateTextKey): string =>
  [act, lang, scope].filter(Boolean).join('.');

/** The texts that have cells; none where there are too few to compare. */
export function comparable(atlas: Atlas, template: string): TemplateTextKey[] {
  const keys = atlas.textsOf(template).filter(({ hasCells }) => hasCells);
  return keys.length >= FEWEST_COLUMNS ? keys : [];
}

/** A text and the best one of each other language. Amending acts and other scopes only make up the numbers. */
export function usualColumns(atlas: Atlas, first: TemplateTextKey): TemplateTextKey[] {
  const fit = (key: TemplateTextKey): number =>
    (key.act === first.act ? 4 : 0) + (atlas.isWhole(key) ? 2 : 0) + (key.scope === first.scope ? 1 : 0);
  const others = comparable(atlas, first.template)
    .filter((key) => key !== first)
    .sort((a, b) => fit(b) - fit(a));
  const foreign = others.filter(
    (key) => key.lang !== first.lang && key === others.find(({ lang }) => lang === key.lang),
  );
  const preferred = foreign.filter((key) => key.act === first.act || atlas.isWhole(key));
  const rest = [preferred, foreign, others.slice(0, 1)].find((keys) => keys.length > 0) ?? [];
  // Beside a taxonomy alone, which has only grids, the instructions would not be compared at all.
  const instructs = (key: TemplateTextKey): boolean => atlas.templateText(key).instructions.length > 0;
  const extra = instructs(first) && !rest.some(instructs) ? others.filter(instructs).slice(0, 1) : [];
  return [first, ...extra, ...rest].slice(0, MOST_COLUMNS);
}

const hrefOf = (keys: TemplateTextKey[], template: string): string =>
  `/${comparePath(template)}?texts=${keys.map(columnName).join(',')}`;

/** The address at which a text stands first in the comparison; undefined where there is none. */
export const compareHref = (atlas: Atlas, key: TemplateTextKey): string | undefined =>
  comparable(atlas, key.template).includes(key) ? hrefOf(usualColumns(atlas, key), key.template) : undefined;

/** The address at which an instruction stands beside one on the other side of a change of meaning. */
export function contrastHref(
  atlas: Atlas,
  key: TemplateTextKey,
  change: MeaningChange,
  record: Instruction,
  cell: string,
): string | undefined {
  const other = comparable(atlas, key.template).find((each) => {
    const counterpart = atlas.templateText(each).instructionFor(cell);
    return counterpart && ![-1, sideOf(change, record)].includes(sideOf(change, counterpart));
  });
  // A parameter, not an anchor: the row exists only once the browser has set these two texts.
  return other && `${hrefOf([key, other], key.template)}&cell=${cellAnchor(cell)}`;
}

export function columnOf(atlas: Atlas, key: TemplateTextKey): Column {
  const act = atlas.act(key.act);
  const records = atlas.amendedText(key).records.filter(isCompared);
  const set = records.map((record): SetRecord => {
    const { printed: _printed, repairs: _repairs, history: _history, ...kept } = record;
    const content = [entryText(atlas, record), ...flagNotes(record), historyNotes(atlas, record)].filter(
      (node) => node !== undefined,
    );
    // A comparison reads the plain text only for the cells that it names, and nothing shows a grid label's source.
    const text = /\d{4}/.test(record.text) ? record.text : '';
    const source = record.kind === 'axis' ? { lines: record.source.lines } : record.source;
    const repairs = alterationsOf(record);
    return {
      ...kept,
      ...(repairs.length > 0 && { repairs }),
      text,
      source,
      markdown: '',
      href: atlas.href(record),
      content,
    };
  });
  return {
    act: act.id,
    actNumber: actNumber(act),
    adopted: `${act.adopted ?? '9999'} ${act.id}`,
    whole: atlas.isWhole(key),
    repealed: act.standing === 'repealed',
    lang: key.lang,
    scope: key.scope,
    records: set,
    changes: atlas.changesOf(key.template),
  };
}

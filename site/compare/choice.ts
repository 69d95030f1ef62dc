// Which texts of a template can be compared, and which are at first.

import { entryText, flagNotes } from '../html/entry.js';
import { historyNotes } from '../html/history.js';
import type { Atlas } from '../model/atlas.js';
import type { SheetKey } from '../model/sheet.js';
import { actNumber } from '../names.js';
import { cellAnchor, comparePath } from '../paths.js';
import { type Column, FEWEST_COLUMNS, MOST_COLUMNS, type SetRecord } from './column.js';

const COMPARED_KINDS = ['template', 'remarks', 'instruction', 'axis'];

/** The name of a text in the page's address. */
export const columnName = ({ act, lang, scope }: SheetKey): string => [act, lang, scope].filter(Boolean).join('.');

/** The texts that have cells; none where there are too few to compare. */
export function comparable(atlas: Atlas, template: string): SheetKey[] {
  const keys = atlas.sheetsOf(template).filter(({ hasCells }) => hasCells);
  return keys.length >= FEWEST_COLUMNS ? keys : [];
}

/** A text and the best one of each other language. Amending acts and other scopes only make up the numbers. */
export function usualColumns(atlas: Atlas, first: SheetKey): SheetKey[] {
  const fit = (key: SheetKey): number =>
    (key.act === first.act ? 4 : 0) + (atlas.isWhole(key) ? 2 : 0) + (key.scope === first.scope ? 1 : 0);
  const others = comparable(atlas, first.template)
    .filter((key) => key !== first)
    .sort((a, b) => fit(b) - fit(a));
  const foreign = others.filter(
    (key) => key.lang !== first.lang && key === others.find(({ lang }) => lang === key.lang),
  );
  const preferred = foreign.filter((key) => key.act === first.act || atlas.isWhole(key));
  const rest = [preferred, foreign, others.slice(0, 1)].find((keys) => keys.length > 0) ?? [];
  return [first, ...rest].slice(0, MOST_COLUMNS);
}

/** The address at which a text stands first in the comparison; undefined where there is none. */
export function compareHref(atlas: Atlas, key: SheetKey, cell?: string): string | undefined {
  if (!comparable(atlas, key.template).includes(key)) return undefined;
  const texts = usualColumns(atlas, key).map(columnName).join(',');
  return `/${comparePath(key.template)}?texts=${texts}${cell ? `#${cellAnchor(cell)}` : ''}`;
}

export function columnOf(atlas: Atlas, key: SheetKey): Column {
  const act = atlas.act(key.act);
  const records = atlas.sheet(key).records.filter(({ kind }) => COMPARED_KINDS.includes(kind));
  const set = records.map((record): SetRecord => {
    const { printed: _printed, repairs: _repairs, history: _history, ...kept } = record;
    const content = [entryText(atlas, record), ...flagNotes(record), historyNotes(atlas, record)].filter(
      (node) => node !== undefined,
    );
    return { ...kept, markdown: '', source: { lines: record.source.lines }, href: atlas.href(record), content };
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

// The comparison itself. The page holds it for the usual texts; the browser's worker makes it for any others.

import { align } from '../../src/catalogue/compare/align.js';
import { endsOf } from '../../src/catalogue/compare/grid-names.js';
import type { AlignedRow } from '../../src/catalogue/compare/types.js';
import type { Kind } from '../../src/model/entry.js';
import { KIND_TABLE } from '../../src/model/kind-table.js';
import type { ComparedSection } from '../../src/model/kind-traits.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import { joined, labelOf, language } from '../html/parts.js';
import { briefCodes } from '../names.js';
import { cellAnchor } from '../paths.js';
import { type Column, FEWEST_COLUMNS, type SetRecord, tagsOf } from './column.js';
import { differences } from './differences.js';
import { gradeBadges, gradeLegend, gradeNotes } from './grades.js';

/** By id. A section is there if a text has the kind that it `needs`. Texts with a kind that it `takes` stand in it. */
const SECTIONS: Record<ComparedSection, { key: string; needs: Kind; takes: Kind[] }> = {
  instructions: { key: 'template.instructions', needs: 'instruction', takes: ['instruction', 'axis'] },
  'grid-labels': { key: 'compare.gridLabels', needs: 'axis', takes: ['axis'] },
};

export const columnTitle = ({ lang, actNumber, scope }: Pick<Column, 'lang' | 'actNumber' | 'scope'>): Child =>
  joined([h('strong', language(lang)), actNumber, scope && t(`scope.${scope}`)], ' · ');

function linkedName(record: SetRecord): Child {
  const { kind, parents = [], label, lang, href } = record;
  const above =
    kind === 'axis' && parents.length > 0 ? h('span.parents', { lang }, `${parents.join(' › ')} › `) : undefined;
  return [above, h('a', { href }, kind === 'remarks' && !label ? t('kind.remarks') : labelOf(record))];
}

function textCell(record: SetRecord | null, gridLabels: SetRecord[][], tag: string): Element {
  if (!record) return h('td.absent', { dataTag: tag }, say('span.gap', 'compare.gap'));
  const names = gridLabels.length > 0 ? gridLabels.map(endsOf) : [[record]];
  return h(
    'td',
    { dataTag: tag },
    names.map((ends) => [h('p.label', joined(ends.map(linkedName), ' … ')), ends.map(({ content }) => content)]),
    gridLabels.length > 0 ? say('p.hint', 'kind.axis') : undefined,
  );
}

function rowGroup(row: AlignedRow, tags: string[], taken: Set<string>, changes: Column['changes']): Element {
  const id = row.codes.map(cellAnchor).find((anchor) => !taken.has(anchor));
  if (id) taken.add(id);
  const notes = gradeNotes(row.pairs, tags, changes);
  const differs = row.pairs.some(({ grade }) => grade === 'differs');
  const isPlain = notes.length === 0 && !row.records.includes(null);
  const whole = row.records.find((record) => record?.codes.length === row.codes.length);
  const name =
    row.codes.length > 0 ? h('a.code', { href: id && `#${id}` }, briefCodes(whole ?? row)) : t(`kind.${row.kind}`);
  return h(
    'tbody',
    { id, dataCells: row.codes.join(' ') || undefined, className: differs ? 'differs' : isPlain ? 'plain' : undefined },
    [
      h('tr', [
        h('th', { scope: 'row', rowSpan: notes.length > 0 ? 2 : undefined }, name, gradeBadges(row.pairs, tags)),
        row.records.map((record, column) =>
          textCell(record as SetRecord | null, (row.gridLabels?.[column] ?? []) as SetRecord[][], tags[column] ?? ''),
        ),
      ]),
      notes.length > 0 ? h('tr.notes', h('td', { colSpan: tags.length }, notes)) : undefined,
    ],
  );
}

/** Two to four texts of a template side by side, aligned by cell, with each pair's grade. */
export function comparison(all: readonly Column[]): Element {
  const allTags = tagsOf(all);
  const taken = new Set<string>();
  const sections = Object.entries(SECTIONS).map(([id, { key, needs, takes }]): Child => {
    if (!all.some(({ records }) => records.some(({ kind }) => kind === needs))) return undefined;
    const columns = all.filter(({ records }) => records.some(({ kind }) => takes.includes(kind)));
    const lacking = all.filter((column) => !columns.includes(column));
    const head = [
      say(`h2#${id}`, key),
      lacking.length > 0 ? h('p.hint', t('compare.lacking'), ' ', joined(lacking.map(columnTitle), '; ')) : undefined,
    ];
    if (columns.length < FEWEST_COLUMNS) return head;
    const tags = columns.map((column) => allTags[all.indexOf(column)] ?? '');
    const rows = align(
      columns.map(({ records }) => records),
      columns[0]?.changes ?? [],
    ).filter(({ kind }) => KIND_TABLE[kind].compared.section === id);
    const heads = columns.map((column, index) =>
      h(
        'th',
        { scope: 'col' },
        h('span.tag', tags[index]),
        ' ',
        columnTitle(column),
        column.repealed ? [' ', say('span.badge.repealed', 'standing.repealed')] : undefined,
      ),
    );
    return [
      head,
      h(
        'table.comparison',
        h('thead', h('tr', h('th', { scope: 'col', ...says('compare.cell') }), heads)),
        rows.map((row) => rowGroup(row, tags, taken, all[0]?.changes ?? [])),
      ),
    ];
  });
  return h('div', gradeLegend(), differences(all), sections);
}
